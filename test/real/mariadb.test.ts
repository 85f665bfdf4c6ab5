import { describeOn } from './on-database.js';

describeOn('MariaDB', 'mariadb');
