namespace Algebra.Semantics.Numbers;

/// <summary>The kinds of value that an expression may take. The fewer flags, the more is known.</summary>
[Flags]
internal enum Sign
{
    None = 0,
    Negative = 1,
    Zero = 2,
    Positive = 4,
    NonReal = 8,
    NonNegative = Zero | Positive,
    NonPositive = Zero | Negative,
    NonZeroReal = Negative | Positive,
    Real = Negative | Zero | Positive,
    Any = Real | NonReal,
}
