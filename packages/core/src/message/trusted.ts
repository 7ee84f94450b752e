/** As the first argument of a message's constructor, it says that the second is state which needs no check. */
export const TRUSTED: unique symbol = Symbol();
