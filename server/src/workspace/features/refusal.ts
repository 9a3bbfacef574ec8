/** A request that cannot be carried out, for a reason that the user should read. */
export class Refusal extends Error {}
