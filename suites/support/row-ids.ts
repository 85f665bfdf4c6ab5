/**
 * appNG lists a group's roles and a role's permissions in an order that follows from their row ids. The early turn
 * gives them the same ids on any number of servers, as long as no scenario of the first turn makes a role or a permission.
 */
export const SHOWS_A_SET = { turn: 'early' } as const;
