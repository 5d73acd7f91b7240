import { describeContracts } from '../contract';

describeContracts();
