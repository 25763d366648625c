using Algebra.Semantics;

namespace Algebra.Formatters;

/// <summary>
/// A power of an odd root of what may be negative. We take the real root, and most systems the principal one, so it
/// cannot be written as a plain power.
/// </summary>
internal sealed record OddRoot(Expr Radicand, int Index, int Exponent)
{
    public static OddRoot? From(Expr node, Assumption assumption)
    {
        var root = node switch
        {
            Root { Index: { } index } when Equivalents.IntegerOf(index) is { } order => new OddRoot(node.Operands[0], order, 1),
            Power power
                when RationalOf(power.Exponent) is { } exponent && ((Rational)exponent.Numerator).TryGetInt32(out var above)
                && ((Rational)exponent.Denominator).TryGetInt32(out var below) => new OddRoot(power.Base, below, above),
            _ => null,
        };
        return root is { Index: > 1 } && int.IsOddInteger(root.Index) && !IsNonNegative(root.Radicand, assumption) ? root : null;
    }

    /// <summary>The same value as a power of the magnitude, with its sign.</summary>
    public Expr ByMagnitude()
    {
        var isLiteral = Radicand is Negation { Operand: Number };
        var power = new Power(
            isLiteral ? Radicand.Operands[0] : new Call(Functions.Abs, Radicand), new Number(new Rational(Exponent, Index)));
        return int.IsEvenInteger(Exponent) ? power : isLiteral ? new Negation(power)
            : new Product(new Call(Functions.Sgn, Radicand), power);
    }

    /// <summary>Whether the radicand is real, so that the real root is meant at all.</summary>
    public bool IsReal(Assumption assumption) =>
        assumption != Assumption.Complex && !Radicand.Any(node => node is Constant { Kind: ConstantKind.ImaginaryUnit });

    private static Rational? RationalOf(Expr node) => node switch
    {
        Number number => number.Value,
        Negation negation => -RationalOf(negation.Operand),
        Quotient { Denominator: Number { Value.Sign: not 0 } below } quotient => RationalOf(quotient.Numerator) / below.Value,
        _ => null,
    };

    private static bool IsNonNegative(Expr node, Assumption assumption) => node switch
    {
        Number number => number.Value.Sign >= 0,
        Constant constant => constant.Kind is ConstantKind.Pi or ConstantKind.E,
        Symbol => assumption == Assumption.Positive,
        Sum or Product or Quotient => node.Operands.All(operand => IsNonNegative(operand, assumption)),
        Power power when Equivalents.IntegerOf(power.Exponent) % 2 == 0 => true,
        Power or Root => IsNonNegative(node.Operands[0], assumption),
        Call call => call.Is(Functions.Abs) || call.Is(Functions.Exp),
        _ => false,
    };
}
