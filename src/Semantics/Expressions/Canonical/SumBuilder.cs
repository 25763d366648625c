using Algebra.Semantics.Diagnostics;
using Algebra.Semantics.Numbers;

namespace Algebra.Semantics.Expressions;

/// <summary>Builds canonical sums: flattens, sorts, and merges like terms.</summary>
internal static class SumBuilder
{
    public static Expr Add(ReadOnlySpan<Expr> operands, AlgebraContext? context)
    {
        if (operands is [Number left, Number right])
            return Canonical.Num(AddWithinBudget(left.Value, right.Value, context));

        var constant = Rational.Zero;
        var terms = new List<Term>(operands.Length + 2);
        foreach (var operand in operands)
            Collect(operand, Rational.One, terms, ref constant, context);

        if (terms.Exists(static term => term.Source.IsInfinite))
            return AddInfinities(terms);

        terms.Sort(static (left, right) => ExprOrder.Compare(Rest(in left), Rest(in right)));
        var merged = new List<Expr>(terms.Count + 1);
        if (!constant.IsZero)
            merged.Add(Canonical.Num(constant));
        MergeLikeTerms(terms.AsSpan(), merged, context);
        return merged.Count switch
        {
            0 => Canonical.Zero,
            1 => merged[0],
            _ => new Sum([.. merged]),
        };
    }

    private static void Collect(Expr operand, Rational scale, List<Term> terms, ref Rational constant, AlgebraContext? context)
    {
        switch (operand)
        {
            case Number number:
                constant = AddWithinBudget(constant, scale * number.Value, context);
                break;
            case Sum:
                foreach (var term in operand.Operands)
                    Collect(term, scale, terms, ref constant, context);
                break;
            case Product { Operands: [Number multiple, Sum sum] }:
                Collect(sum, scale * multiple.Value, terms, ref constant, context);
                break;
            default:
                terms.Add(new Term(scale * operand.Coefficient, operand));
                break;
        }
    }

    private static void MergeLikeTerms(ReadOnlySpan<Term> sorted, List<Expr> merged, AlgebraContext? context)
    {
        for (int start = 0, end; start < sorted.Length; start = end)
        {
            var rest = Rest(in sorted[start]);
            var coefficient = sorted[start].Coefficient;
            for (end = start + 1; end < sorted.Length && rest.SequenceEqual(Rest(in sorted[end])); end++)
                coefficient = AddWithinBudget(coefficient, sorted[end].Coefficient, context);

            if (coefficient == sorted[start].Source.Coefficient)
                merged.Add(sorted[start].Source);
            else if (coefficient.IsOne)
                merged.Add(sorted[start].Source.WithoutCoefficient);
            else if (!coefficient.IsZero)
                merged.Add(new Product([Canonical.Num(coefficient), .. rest]));
        }
    }

    /// <summary>An infinite term absorbs the finite ones. Infinite terms are not like terms: ∞-∞ is not 0.</summary>
    private static Expr AddInfinities(List<Term> terms)
    {
        var infinite = terms.Where(term => term.Source.IsInfinite)
            .Select(term => term.Coefficient * term.Source.WithoutCoefficient).Distinct();
        return infinite.ToList() is [var only] ? only : throw AlgebraErrors.Undefined("A difference of infinities has no value.");
    }

    private static Rational AddWithinBudget(Rational left, Rational right, AlgebraContext? context)
    {
        var sum = left + right;
        context?.CheckNumber(sum);
        return sum;
    }

    /// <summary>The factors beside the coefficient, without allocating a product for them.</summary>
    private static ReadOnlySpan<Expr> Rest(ref readonly Term term) => term.Source switch
    {
        Product { Operands: [Number, ..] factors } => factors.AsSpan()[1..],
        Product product => product.Operands.AsSpan(),
        _ => new ReadOnlySpan<Expr>(in term.Source),
    };

    private readonly struct Term(Rational coefficient, Expr source)
    {
        public readonly Rational Coefficient = coefficient;
        public readonly Expr Source = source;
    }
}
