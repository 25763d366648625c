using Algebra.Semantics.Diagnostics;

namespace Algebra.Semantics.Equivalence;

/// <summary>Lists the factors of a term as it is written, through its signs, fractions and integer powers.</summary>
internal static class WrittenFactors
{
    public static List<(Expr Base, bool IsBelow)> FactorsOf(Expr term)
    {
        var factors = new List<(Expr, bool)>();
        Collect(term, isBelow: false, factors);
        return factors;
    }

    private static void Collect(Expr node, bool isBelow, List<(Expr, bool)> factors)
    {
        StackGuard.Check();
        switch (node)
        {
            case Product or Negation or Quotient:
                for (var i = 0; i < node.Operands.Length; i++)
                    Collect(node.Operands[i], isBelow != (node is Quotient && i == 1), factors);
                break;
            case Power
            {
                Exponent: Number { Value.IsInteger: true }
                or Negation { Operand: Number { Value.IsInteger: true } }
            } power:
                Collect(power.Base, isBelow != power.Exponent is Negation, factors);
                break;
            default:
                factors.Add((node, isBelow));
                break;
        }
    }
}
