using Algebra.Semantics.Diagnostics;
using Algebra.Semantics.Expressions;
using Algebra.Semantics.Polynomials;
using Algebra.Semantics.Presenting;
using Algebra.Semantics.Simplifying;
using Algebra.Semantics.Structures;

namespace Algebra.Semantics.Equivalence;

/// <summary>
/// Checks the form in which a prepared tree is written, so that an answer which restates its question does not pass.
/// </summary>
internal static class Forms
{
    /// <summary>Whether it is a sum of unlike terms, with no bracket left to multiply out and nothing left to compute.</summary>
    public static bool IsExpanded(Expr written, AlgebraContext context) => HoldsForScalars(written, context, scalar =>
        !scalar.Terms.Any(
            term => WrittenFactors.FactorsOf(term)
                .Exists(factor => factor is { Base: Sum { IsMixedNumber: false }, IsBelow: false }))
        && new WrittenForm(context).IsComputed(scalar));

    /// <summary>Whether it is a product or quotient of polynomials, none of which has a factor over the rationals.</summary>
    public static bool IsFactored(Expr written, AlgebraContext context) => HoldsForScalars(written, context, scalar =>
        WrittenFactors.FactorsOf(scalar).TrueForAll(factor => factor.Base is not Sum
            || (IsExpanded(factor.Base, context) && IsIrreducible(factor.Base, context))));

    /// <summary>Whether nothing cancels in any fraction, none holds another, and no two are left to add or multiply.</summary>
    public static bool IsInLowestTerms(Expr written, AlgebraContext context) => HoldsForScalars(written, context, scalar =>
        new WrittenForm(context).IsComputed(scalar)
            && !scalar.Any(node => node is Sum && node.Operands.Count(HasVariableDenominator) > 1));

    /// <summary>
    /// Whether it is in lowest terms, has no negative exponent, no root of a number below a line, and no identity left to use.
    /// </summary>
    public static bool IsSimplified(Expr written, AlgebraContext context) => HoldsForScalars(written, context, scalar =>
        IsInLowestTerms(scalar, context) && !HasUntidyPart(scalar)
            && !IsShortenedBySimplifying(context.Evaluate(scalar), context));

    private static bool HoldsForScalars(Expr written, AlgebraContext context, Func<Expr, bool> test)
    {
        StackGuard.Check();
        if (written is Collection { Kind: CollectionKind.Ratio } && Ratios.Reduce(written.Operands, context) != written)
            return false;
        return written.IsScalar && written is not Piecewise
            ? test(written)
            : written.Operands.All(operand => HoldsForScalars(operand, context, test));
    }

    private static bool IsIrreducible(Expr sum, AlgebraContext context)
    {
        var value = context.Evaluate(sum);
        if (!value.HasSymbols)
            return true;

        Factorizer.CheckDegree(value);
        var ring = new PolynomialRing(context, value);
        var factored = ring.ToFraction(value).Factor(context);
        return factored is { Term.Monomial.IsOne: true, Factors: [(_, 1)] } && factored.Term.Coefficient.Abs().Numerator.IsOne;
    }

    private static bool HasVariableDenominator(Expr term) =>
        WrittenFactors.FactorsOf(term).Exists(factor => factor.IsBelow && factor.Base.HasSymbols);

    private static bool HasUntidyPart(Expr node) => !PresentationStyle.IsScientific(node) && (node switch
    {
        Power { Exponent: Negation { Operand.HasSymbols: false }, Base: not Constant } => true,
        Quotient { Denominator: Negation } => true,
        Quotient quotient =>
            quotient.Denominator.Any(part => part is Root { HasSymbols: false } or Constant { Kind: ConstantKind.ImaginaryUnit }),
        Root root => root.Radicand is Quotient,
        _ => false,
    } || node.Operands.Any(HasUntidyPart));

    /// <summary>
    /// A polynomial or a fraction may be written factored or not, so only sums and identities are held to their length.
    /// </summary>
    private static bool IsShortenedBySimplifying(Expr value, AlgebraContext context)
    {
        var fair = value is Sum || value.Factors.Any(factor => factor is Sum && Expander.CanExpand(factor))
            ? value
            : RationalSimplifier.Simplify(value, context);
        var simple = Simplifier.Simplify(value, context);
        return Complexity.LengthOf(simple) < Complexity.LengthOf(fair)
            || (value is Sum && Expander.CanExpand(value) && !Expander.CanExpand(simple));
    }
}
