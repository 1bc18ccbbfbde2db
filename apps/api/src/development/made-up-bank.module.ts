import { bindMap, construct } from '@outlay/di';
import { Bindings } from '@outlay/di-nest';
import { MadeUpBank } from './made-up-bank';

@Bindings(bindMap('bankFeeds', { SIMPLEFIN: construct(MadeUpBank) }))
export class MadeUpBankModule {}
