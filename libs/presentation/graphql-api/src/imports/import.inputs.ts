import { Field, ID, InputType } from '@nestjs/graphql';
import type { Answers, Destination, ImportFile, ImportOptions } from '@outlay/domain';
import { AnswersType } from '../statements/statement.types';

@InputType('ImportDestinationInput', {
  description: 'Where one of a file’s accounts goes. With no acNumber, a new account is made.',
})
class DestinationType implements Destination {
  @Field(() => String) name!: string;
  @Field(() => ID, { nullable: true }) acNumber?: string;
}

@InputType('ImportOptions', {
  description:
    'acNumber is for a file with one account. matches lists those of the preview to accept.',
})
export class ImportOptionsType implements ImportOptions {
  @Field(() => ID, { nullable: true }) acNumber?: string;
  @Field(() => [DestinationType], { nullable: true }) destinations?: Destination[];
  @Field(() => AnswersType, { nullable: true }) answers?: Answers;
  @Field(() => [ID], { nullable: true }) matches?: string[];
}

@InputType('ImportFileInput', { description: 'uploadId is what POST /uploads answered.' })
export class ImportFileType implements ImportFile {
  @Field(() => ID) uploadId!: string;
  @Field(() => ImportOptionsType, { nullable: true }) options?: ImportOptions;
}
