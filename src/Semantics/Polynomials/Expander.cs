using Algebra.Semantics.Expressions;
using static Algebra.Semantics.Expressions.Canonical;

namespace Algebra.Semantics.Polynomials;

/// <summary>Multiplies out products and positive integer powers of sums.</summary>
internal sealed class Expander
{
    // Towards the bound on terms, a long coefficient counts as one term for each this many bits.
    private const int BitsPerTerm = 1024;

    private readonly AlgebraContext _context;
    private readonly Symbol? _variable;

    private Expander(AlgebraContext context, Symbol? variable) => (_context, _variable) = (context, variable);

    /// <summary>Leaves arguments, exponents, radicands and denominators as they are.</summary>
    public static Expr Expand(Expr expr, AlgebraContext context) => new Expander(context, variable: null).Visit(expr);

    /// <summary>Also leaves the factors that are free of the variable as they are.</summary>
    public static Expr ExpandIn(Expr expr, Symbol variable, AlgebraContext context) =>
        new Expander(context, variable).Visit(expr);

    /// <summary>Whether a product or power in it, denominators aside, has a sum to multiply out.</summary>
    public static bool CanExpand(Expr expr)
    {
        if (expr is not (Sum or Product))
            return expr is Power { Base: Sum, Exponent: Number { Value: { IsInteger: true, Sign: > 0 } } };

        foreach (var operand in expr.Operands)
        {
            if (operand is Sum || CanExpand(operand))
                return true;
        }

        return false;
    }

    private Expr Visit(Expr expr)
    {
        if (!CanExpand(expr) || expr.IsInfinite || (_variable is not null && !expr.DependsOn(_variable)))
            return expr;

        _context.Step();
        return expr switch
        {
            Sum => AddAll(expr.Operands.Select(Visit)),
            Power power => Raise(Visit(power.Base), power.Exponent.Coefficient),
            _ => expr.Operands.Select(Visit).OrderBy(factor => factor is Sum).Aggregate(Times),
        };
    }

    private ImmutableArray<Expr> TermsOf(Expr expr) => _variable is null || expr.DependsOn(_variable) ? expr.Terms : [expr];

    private Expr Times(Expr left, Expr right)
    {
        var (first, second) = (TermsOf(left), TermsOf(right));
        return AddAll(first.SelectMany(_ => second, TimesTerm));
    }

    // Roots can merge into a sum, as in x·√(x+1)·√(x+1), which is then multiplied out in turn.
    private Expr TimesTerm(Expr left, Expr right)
    {
        _context.Step();
        var product = ProductBuilder.Multiply([left, right], _context);
        return product.Factors.Any(factor => IsNewSum(factor, left, right)) ? Visit(product) : product;
    }

    private static bool IsNewSum(Expr factor, Expr left, Expr right) =>
        (factor is Sum || CanExpand(factor)) && !left.Factors.Contains(factor) && !right.Factors.Contains(factor);

    /// <summary>Adds in batches, so that memory follows the size of the result rather than the number of products.</summary>
    private Expr AddAll(IEnumerable<Expr> terms)
    {
        const int MinBatch = 4096;
        var pending = new List<Expr>();
        var (count, limit) = (0, MinBatch);
        foreach (var term in terms)
        {
            pending.Add(term);
            if ((count += term is Sum ? term.Operands.Length : 1) < limit)
                continue;

            pending = [Merge(pending)];
            (count, limit) = (0, Math.Max(MinBatch, pending[0].Operands.Length));
        }

        return Merge(pending);
    }

    private Expr Merge(List<Expr> terms)
    {
        _context.Step();
        var sum = SumBuilder.Add(terms.AsSpan(), _context);
        _context.CheckTerms(sum.Operands.Length);
        return sum;
    }

    /// <summary>The binomial theorem, on the first term and the sum of the others.</summary>
    private Expr Raise(Expr @base, Rational exponent)
    {
        if (@base is not Sum)
            return Visit(Pow(@base, exponent, _context));

        var bits = exponent.ToDouble() * (1 + @base.Operands.Max(term => term.Coefficient.BitLength - 1));
        _context.CheckBits(bits);
        _context.CheckTerms(
            Math.Max(ExpansionSize.OfPower(@base, exponent.ToDouble()), exponent.ToDouble() * bits / BitsPerTerm));
        return AddAll(BinomialTerms(@base.Operands[0], Add(@base.Operands.AsSpan()[1..]), (int)exponent.Numerator));
    }

    private IEnumerable<Expr> BinomialTerms(Expr first, Expr rest, int exponent)
    {
        var binomial = Rational.One;
        Expr restPower = One;
        for (var k = 0; k <= exponent; k++)
        {
            yield return Times(Visit(binomial * Pow(first, exponent - k, _context)), restPower);
            if (k < exponent)
                (binomial, restPower) = (binomial * (exponent - k) / (k + 1), Times(restPower, rest));
        }
    }
}
