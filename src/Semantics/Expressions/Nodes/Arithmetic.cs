namespace Algebra.Semantics;

/// <summary>Two or more terms. <c>a-b</c> is the sum of <c>a</c> and the <see cref="Negation"/> of <c>b</c>.</summary>
/// <param name="terms">The terms, which are the operands.</param>
public sealed class Sum(params ImmutableArray<Expr> terms) : Expr(0x2100, AtLeast(2, terms))
{
    /// <summary>Whether it was written as a mixed number, such as <c>3\frac14</c>. It takes no part in equality.</summary>
    public bool IsMixedNumber { get; internal init; }

    internal override string Label => nameof(Sum);

    internal override Expr Rebuild(ImmutableArray<Expr> operands, SourceSpan span) =>
        new Sum(operands) { IsMixedNumber = IsMixedNumber && operands == Operands, Span = span };
}

/// <summary>Two or more factors, whether side by side or joined by a sign.</summary>
/// <param name="factors">The factors, which are the operands.</param>
public sealed class Product(params ImmutableArray<Expr> factors) : Expr(0x2200, AtLeast(2, factors))
{
    internal override string Label => nameof(Product);

    internal override Expr Rebuild(ImmutableArray<Expr> operands, SourceSpan span) => new Product(operands) { Span = span };
}

/// <summary>A minus sign and the whole term after it: <c>-2x</c> is the negation of the product.</summary>
/// <param name="operand">What follows the sign.</param>
public sealed class Negation(Expr operand) : Expr(0x2300, [operand])
{
    /// <summary>What follows the sign.</summary>
    public Expr Operand => Operands[0];

    internal override string Label => nameof(Negation);

    internal override Expr Rebuild(ImmutableArray<Expr> operands, SourceSpan span) => new Negation(operands[0]) { Span = span };
}

/// <summary>A ± or ∓ sign and the term after it. <c>a\pm b</c> is the sum of <c>a</c> and this node.</summary>
/// <param name="operand">What follows the sign.</param>
/// <param name="isReversed">Whether the sign is ∓.</param>
public sealed class PlusMinus(Expr operand, bool isReversed = false) : Expr(isReversed ? 0x2401 : 0x2400, [operand])
{
    /// <summary>What follows the sign.</summary>
    public Expr Operand => Operands[0];

    /// <summary>Whether the sign is ∓.</summary>
    public bool IsReversed { get; } = isReversed;

    internal override string Label => IsReversed ? "MinusPlus" : nameof(PlusMinus);

    internal override int CompareLabels(Expr other) => IsReversed.CompareTo(((PlusMinus)other).IsReversed);

    internal override Expr Rebuild(ImmutableArray<Expr> operands, SourceSpan span) =>
        new PlusMinus(operands[0], IsReversed) { Span = span };
}

/// <summary>A division, whether written as a fraction, with a slash or with ÷.</summary>
/// <param name="numerator">The dividend.</param>
/// <param name="denominator">The divisor.</param>
public sealed class Quotient(Expr numerator, Expr denominator) : Expr(0x2500, [numerator, denominator])
{
    /// <summary>The dividend.</summary>
    public Expr Numerator => Operands[0];

    /// <summary>The divisor.</summary>
    public Expr Denominator => Operands[1];

    internal override string Label => nameof(Quotient);

    internal override Expr Rebuild(ImmutableArray<Expr> operands, SourceSpan span) =>
        new Quotient(operands[0], operands[1]) { Span = span };
}

/// <summary>A base raised to an exponent.</summary>
/// <param name="base">The base.</param>
/// <param name="exponent">The exponent.</param>
public sealed class Power(Expr @base, Expr exponent) : Expr(0x2600, [@base, exponent])
{
    /// <summary>The base.</summary>
    public Expr Base => Operands[0];

    /// <summary>The exponent.</summary>
    public Expr Exponent => Operands[1];

    internal override string Label => nameof(Power);

    internal override Expr Rebuild(ImmutableArray<Expr> operands, SourceSpan span) =>
        new Power(operands[0], operands[1]) { Span = span };
}

/// <summary>A radical sign.</summary>
/// <param name="radicand">What stands under the sign.</param>
/// <param name="index">Which root it is, or null for a plain square root.</param>
public sealed class Root(Expr radicand, Expr? index = null) : Expr(0x2700, index is null ? [radicand] : [radicand, index])
{
    /// <summary>What stands under the sign.</summary>
    public Expr Radicand => Operands[0];

    /// <summary>Which root it is, or null for a plain square root.</summary>
    public Expr? Index => Operands.Length > 1 ? Operands[1] : null;

    internal override string Label => nameof(Root);

    internal override Expr Rebuild(ImmutableArray<Expr> operands, SourceSpan span) =>
        new Root(operands[0], operands.Length > 1 ? operands[1] : null) { Span = span };
}

/// <summary>A value with a unit or label, such as <c>18\mathrm{~min}</c>.</summary>
/// <param name="value">The value.</param>
/// <param name="unit">The unit as plain text: <c>cm</c>, <c>m/s^2</c>, <c>°F</c>, <c>square feet</c>, <c>$</c>.</param>
public sealed class Quantity(Expr value, string unit) : Expr(StringComparer.Ordinal.GetHashCode(unit), [value])
{
    /// <summary>The value.</summary>
    public Expr Value => Operands[0];

    /// <summary>The unit as plain text: <c>cm</c>, <c>m/s^2</c>, <c>°F</c>, <c>square feet</c>, <c>$</c>.</summary>
    public string Unit { get; } = unit;

    internal override string Label => $"Quantity[{Unit}]";

    internal override int CompareLabels(Expr other) => string.CompareOrdinal(Unit, ((Quantity)other).Unit);

    internal override Expr Rebuild(ImmutableArray<Expr> operands, SourceSpan span) =>
        new Quantity(operands[0], Unit) { Span = span };
}
