import { Inject, type Type } from '@nestjs/common';
import type { Injectable, Keys } from '@outlay/di';

/** For classes that Nest must make itself, resolvers and controllers: checks and passes on keys. */
export function provide<T, const K extends Keys = []>(type: Injectable<T, K> & Type<T>): Type<T> {
  type.inject?.forEach((key, index) => {
    Inject(key)(type, undefined, index);
  });
  return type;
}
