/**
 * Where an array lies in a workspace: its `byteOffset`. A complex array alternates real and imaginary
 * parts, and its count is of complex numbers.
 */
export type Address = number;
