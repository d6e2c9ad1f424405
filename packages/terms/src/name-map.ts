/**
 * A persistent map from names, with null as the empty map. It is a digital search tree: the bits of a name's hash
 * choose the path, so it stays shallow with no rebalancing, and a map of one name is one small object.
 */
export type NameMap<V> = NameNode<V> | null;

interface NameNode<V> {
  readonly name: string;
  readonly hash: number;
  readonly value: V;
  readonly size: number;
  readonly left: NameMap<V>;
  readonly right: NameMap<V>;
}

export function hashName(name: string): number {
  let hash = 0x811c9dc5;
  for (let i = 0; i < name.length; i++) hash = Math.imul(hash ^ name.charCodeAt(i), 0x01000193);
  return (hash ^ (hash >>> 15)) & 0x3fffffff;
}

function node<V>(name: string, hash: number, value: V, left: NameMap<V>, right: NameMap<V>): NameNode<V> {
  return { name, hash, value, size: 1 + (left?.size ?? 0) + (right?.size ?? 0), left, right };
}

/** The value of a name in a {@link NameMap}. */
export function getName<V>(map: NameMap<V>, name: string, hash = hashName(name)): V | undefined {
  for (let bits = hash; map !== null; bits >>= 1) {
    if (map.hash === hash && map.name === name) return map.value;
    map = bits & 1 ? map.right : map.left;
  }
  return undefined;
}

/** A {@link NameMap} with one name added or replaced. */
export function setName<V>(map: NameMap<V>, name: string, value: V): NameMap<V> {
  const hash = hashName(name);
  return insert(map, name, hash, value, hash);
}

function insert<V>(map: NameMap<V>, name: string, hash: number, value: V, bits: number): NameNode<V> {
  if (map === null) return node(name, hash, value, null, null);
  if (map.hash === hash && map.name === name) return node(name, hash, value, map.left, map.right);
  return bits & 1
    ? node(map.name, map.hash, map.value, map.left, insert(map.right, name, hash, value, bits >> 1))
    : node(map.name, map.hash, map.value, insert(map.left, name, hash, value, bits >> 1), map.right);
}

/** A {@link NameMap} without one name: the same map if it never had it. */
export function deleteName<V>(map: NameMap<V>, name: string, hash = hashName(name)): NameMap<V> {
  return remove(map, name, hash, hash);
}

function remove<V>(map: NameMap<V>, name: string, hash: number, bits: number): NameMap<V> {
  if (map === null) return null;
  if (map.hash === hash && map.name === name) return removeRoot(map);
  const left = bits & 1 ? map.left : remove(map.left, name, hash, bits >> 1);
  const right = bits & 1 ? remove(map.right, name, hash, bits >> 1) : map.right;
  return left === map.left && right === map.right ? map : node(map.name, map.hash, map.value, left, right);
}

/** Any descendant may stand at the root, since it shares the root's path. */
function removeRoot<V>({ left, right }: NameNode<V>): NameMap<V> {
  if (left !== null) return node(left.name, left.hash, left.value, removeRoot(left), right);
  if (right !== null) return node(right.name, right.hash, right.value, null, removeRoot(right));
  return null;
}

/** The entries of a {@link NameMap}, in an order that depends only on how it was built. */
export function nameEntries<V>(map: NameMap<V>, into: [string, V][] = []): [string, V][] {
  if (map === null) return into;
  into.push([map.name, map.value]);
  return nameEntries(map.right, nameEntries(map.left, into));
}

/** The union of two maps to bit flags, in time that follows the smaller. */
export function unionFlags(a: NameMap<number>, b: NameMap<number>): NameMap<number> {
  if (a === null || a === b) return b;
  if (b === null) return a;
  return a.size < b.size ? addFlags(b, a) : addFlags(a, b);
}

function addFlags(large: NameNode<number>, small: NameMap<number>): NameNode<number> {
  if (small === null) return large;
  const old = getName(large, small.name, small.hash) ?? 0;
  const flags = old | small.value;
  const added = flags === old ? large : insert(large, small.name, small.hash, flags, small.hash);
  return addFlags(addFlags(added, small.left), small.right);
}

/** Whether two maps have a name in common. */
export function overlap(a: NameMap<unknown>, b: NameMap<unknown>): boolean {
  if (a === null || b === null) return false;
  if (a.size > b.size) return overlap(b, a);
  return getName(b, a.name, a.hash) !== undefined || overlap(a.left, b) || overlap(a.right, b);
}
