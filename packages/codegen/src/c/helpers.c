#if HAS_SIGN
static real sign(real x) { return x > 0 ? 1 : x < 0 ? -1 : x; }

#endif
#if HAS_MINIMUM
/* Unlike fmin, it passes a NaN on. */
static real minimum(real a, real b) { return a < b || isnan(a) || (a == b && signbit(a)) ? a : b; }

#endif
#if HAS_MAXIMUM
/* Unlike fmax, it passes a NaN on. */
static real maximum(real a, real b) { return a > b || isnan(a) || (a == b && !signbit(a)) ? a : b; }

#endif
#if HAS_MODULO
/* The remainder with the sign of the divisor. */
static real modulo(real a, real b) {
  const real rest = fmod(a, b);
  return (rest < 0 && b > 0) || (rest > 0 && b < 0) ? rest + b : rest;
}

#endif
#if HAS_POWER
/* Unlike pow, it is NaN for 1 to a power that is not finite. */
static real power(real a, real b) { return fabs(a) == 1 && !isfinite(b) ? (real)NAN : pow(a, b); }

#endif
#if HAS_UNWOUND
/* The angle less its whole turns. A library does this to more digits than a float has, which takes many times as long. */
static real unwound(real angle) {
  if (!(fabs(angle) > 100)) return angle;
  const real turns = floor(angle * 0.15915494 + 0.5);
  return angle - turns * 6.28125 - turns * 1.9353072e-3;
}

#endif
#if HAS_OR_ELSE
static real or_else(real a, real b) { return isnan(a) ? b : a; }

#endif
#if HAS_REPLACE
/* Returns whether that is a change. A NaN that stays is none. */
static int replace(real *old, real value) {
  const int differs = *old != value && !(isnan(*old) && isnan(value));
  *old = value;
  return differs;
}

#endif
#if HAS_RARE_MATH
#ifdef __AVR__
/* Its library lacks these. */
#define log2(x) (log(x) * 1.4426950408889634)
#define asinh(x) copysign(log(fabs(x) + hypot(x, 1)), x)
#define acosh(x) log((x) + sqrt((x) - 1) * sqrt((x) + 1))
#define atanh(x) (log((1 + (x)) / (1 - (x))) / 2)
#endif

#endif
#if HAS_ENTRY
/* An index beyond either end gives that end. */
static real entry(const real *table, long last, real index) {
  return index <= 0 ? table[0] : index >= (real)last ? table[last] : index == floor(index) ? table[(long)index] : (real)NAN;
}

#endif
#if HAS_NEAREST
/* For entries that rise: the index of the one that is nearest to x. */
static real nearest(const real *table, long last, real x) {
  long low = 0, high = last;
  while (low < high) {
    const long middle = (low + high) >> 1;
    if (x < table[middle + 1]) high = middle;
    else low = middle + 1;
  }
  return (real)(low + (low < last && !(x - table[low] < table[low + 1] - x)));
}

#endif
#if HAS_MARK
/* Beyond the ends of a table, its marks are out of reach. */
static real mark(const real *table, long last, real index) {
  return index < 0 ? -1.7976931348623157e308 : index <= (real)last ? table[(long)index] : 1.7976931348623157e308;
}

#endif
#if HAS_WHOLE
static long long whole(real x) { return fabs(x) < 9e18 ? (long long)x : 0; }

#endif
#if HAS_UNIFORM
/* Stirs 32 bits, so that each one that goes in changes about half of those that come out. */
static unsigned long stir(unsigned long word) {
  word &= 0xffffffffUL;
  word = ((word ^ (word >> 16)) * 0x7feb352dUL) & 0xffffffffUL;
  word = ((word ^ (word >> 15)) * 0x846ca68bUL) & 0xffffffffUL;
  return word ^ (word >> 16);
}

/* A number spread evenly between 0 and 1, that depends on three whole numbers and on nothing else. */
static real uniform(long long seed, long long stream, long long index) {
  const unsigned long golden = 0x9e3779b9UL, low = (unsigned long)index;
  const unsigned long high = (unsigned long)((unsigned long long)index >> 32);
  const unsigned long key = stir(stir(stir((unsigned long)seed + golden) + (unsigned long)stream) + high);
  const unsigned long coarse = stir(stir(low ^ key) + key), fine = stir(coarse ^ stir(low + golden));
  return ((real)coarse + ((real)(fine >> 12) + 0.5) / 1048576.0) / 4294967296.0;
}

#endif
