import { assisted, bindSet, construct } from '@outlay/di';
import { Bindings } from '@outlay/di-nest';
import {
  ByEverydayWord,
  ByFile,
  ByMerchantCode,
  ByPayee,
  ByRule,
  BySimilarWording,
} from '@outlay/domain';
import { LearningCategoriser } from './learning-categoriser';

@Bindings(
  assisted('categoriserFor', LearningCategoriser),
  // In the order in which they are asked.
  bindSet('categoryStrategies', [
    construct(ByFile),
    construct(ByRule),
    construct(ByPayee),
    construct(BySimilarWording),
    construct(ByMerchantCode),
    construct(ByEverydayWord),
  ]),
)
export class CategoriserModule {}
