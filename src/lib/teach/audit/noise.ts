/**
 * Whether `a` is above `b` by more than rounding noise. The two come from sums made in different
 * orders, of thousands of terms, so this forgives more than the search's own comparison does.
 */
export function exceeds(a: number, b: number): boolean {
	return a - b > 1e-9 + Math.abs(b) * 1e-12;
}
