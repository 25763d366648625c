using System.Globalization;
using System.Numerics;
using Algebra.Semantics;
using Algebra.Semantics.Expressions;

namespace Algebra;

/// <summary>
/// A number, a formula or a tree, wherever code hands a value to a formula. Each of them converts to it implicitly. A double
/// is the decimal that it prints as, so 0.1 is exactly 1/10.
/// </summary>
// There is no conversion from string, or "total: " + formula would be an addition.
public readonly struct Operand
{
    private readonly Expr? _tree;

    private Operand(Expr tree, Formula? formula = null) => (_tree, Formula) = (tree, formula);

    internal Expr Tree => _tree ?? Canonical.Zero;

    /// <summary>The formula that the tree comes from, if any.</summary>
    internal Formula? Formula { get; }

    /// <summary>An integer.</summary>
    public static implicit operator Operand(long value) => new(Literals.From((Rational)value));

    /// <summary>An integer.</summary>
    public static implicit operator Operand(BigInteger value) => new(Literals.From((Rational)value));

    /// <summary>A fraction.</summary>
    public static implicit operator Operand(Rational value) => new(Literals.From(value));

    /// <summary>A decimal or an infinity. NaN is refused.</summary>
    public static implicit operator Operand(double value) => new(Literals.From(value));

    /// <summary>The decimal that it prints as, or an infinity. NaN is refused.</summary>
    public static implicit operator Operand(float value) =>
        double.Parse(value.ToString(CultureInfo.InvariantCulture), CultureInfo.InvariantCulture);

    /// <summary>A letter would otherwise pass as its code.</summary>
    [Obsolete("A character is no number. Use LatexAlgebra.Variable for a letter.", error: true)]
    public static implicit operator Operand(char value) => (long)value;

    /// <summary>A decimal.</summary>
    public static implicit operator Operand(decimal value) => new(Literals.From(value));

    /// <summary>A complex number.</summary>
    public static implicit operator Operand(Complex value) => new(Literals.From(value));

    /// <summary>A tree.</summary>
    public static implicit operator Operand(Expr value) =>
        new(Formula.WithoutSpans(value ?? throw new ArgumentNullException(nameof(value))));

    /// <summary>A formula.</summary>
    public static implicit operator Operand(Formula value) =>
        new((value ?? throw new ArgumentNullException(nameof(value))).Tree, value);
}
