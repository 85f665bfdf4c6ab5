import { describeOn } from './on-database.js';

describeOn('PostgreSQL', 'postgres');
