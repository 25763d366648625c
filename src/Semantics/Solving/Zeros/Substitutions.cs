using Algebra.Semantics.Expressions;
using Algebra.Semantics.Facts;
using Algebra.Semantics.Polynomials;
using Algebra.Semantics.Simplifying;
using Algebra.Semantics.Structures;
using static Algebra.Semantics.Expressions.Canonical;

namespace Algebra.Semantics.Solving;

/// <summary>The ways to reduce an equation that do not depend on which functions it holds.</summary>
internal static class Substitutions
{
    /// <summary>a·g(x) + b = 0 is g(x) = -b/a.</summary>
    public static List<Candidate>? Isolate(Expr expr, ZeroFinder finder)
    {
        if (expr.Terms.Where(finder.Varies).ToList() is not [var term])
            return null;

        var (scale, part) = term.SplitFactors(finder.Variable);
        var rest = Add(expr.Terms.Where(other => !finder.Varies(other)), finder.Context);
        if (part is Product && (part = AsOnePower(part)) is Product)
            return null;
        if (Constraint.Equation(scale).Holds(finder.Context) == true)
            return finder.ZerosOf(rest);

        finder.Search.Assume(Constraint.NonZero(scale));
        var value = Operations.Divide(Add(-rest), scale, finder.Context);
        return part is Symbol ? [new Candidate(value)]
            : part is Sum ? finder.Where(part, value)
            : Inverses.Solve(part, RootForms.Tidy(value, finder.Context), finder);
    }

    /// <summary>Where functions are taken of 1/x, what happens far out is easier to tell at t = 1/x = 0.</summary>
    public static List<Candidate>? OfReciprocal(Expr expr, ZeroFinder finder)
    {
        var (variable, context) = (finder.Variable, finder.Context);
        if (finder.Range.IsBounded || FreeVariables.Only(expr) is null || expr.MentionsComplex)
            return null;
        if (!TakesReciprocal(expr, variable))
            return null;

        var standIn = finder.StandInFor(variable);
        if (expr.TryWith(variable, 1 / standIn, context) is not { } inverted || TakesReciprocal(inverted, standIn))
            return null;

        var range = finder.Hull.StrictSign == 0
            ? Piece.Line
            : Piece.Closed(Invert(finder.Range.Upper), Invert(finder.Range.Lower));
        var values = new ZeroFinder(standIn, range, finder.Search).ZerosOf(inverted);
        return values is null || values.Exists(value => value.Value.HasSymbols) ? null
            : ZeroFinder.Union(values.Select(value => finder.Where(value.Value * variable, One, value.Guards)));

        static Expr Invert(Expr end) => end.IsInfinite ? Zero : 1 / end;

        static bool TakesReciprocal(Expr expr, Symbol variable) => expr.Kernels()
            .Select(kernel => kernel is Power power && power.Base.DependsOn(variable) ? power.Base : kernel)
            .Any(kernel => kernel.Any(node => node is Power { Exponent.IsNegative: true } power && power.Base == variable));
    }

    /// <summary>A rational function of one kernel, as ln²x - ln x - 2 is of ln x.</summary>
    public static List<Candidate>? OfOneKernel(Expr expr, ZeroFinder finder)
    {
        if (finder.KernelsOf(expr) is not [not Symbol and var kernel] || kernel == expr)
            return null;

        var standIn = finder.StandInFor(kernel);
        var rational = expr.MapKernels(part => part == kernel ? standIn : part, finder.Context);
        return finder.Through(standIn, rational, value => Inverses.Solve(kernel, value, finder));
    }

    /// <summary>Clears denominators, and splits what then factors.</summary>
    public static List<Candidate>? Factor(Expr expr, ZeroFinder finder)
    {
        if (expr is not Sum || !ExpansionSize.IsAffordable(expr))
            return null;

        var factored = Factorizer.Factor(expr, finder.Context);
        var vanishing = factored.Factors.Where(factor => finder.Varies(factor) && !IsExponential(factor, finder)).ToList();
        if (vanishing.Count(factor => !factor.AsPower.Exponent.IsNegative) > 1)
            return finder.ZerosOf(factored);
        if (vanishing is not [Sum only])
            return finder.ExactZerosOf(factored);

        // One factor is progress only if it has lost a kernel. Otherwise the search would come back here.
        return finder.KernelsOf(only).Count < finder.KernelsOf(expr).Count ? finder.ExactZerosOf(factored) : null;
    }

    /// <summary>f(u) = f(v) is u = v, for a function that takes no value twice.</summary>
    public static List<Candidate>? OfEqualCalls(Expr expr, ZeroFinder finder) =>
        expr is Sum { Operands: [var first, var second] } && first.Coefficient == -second.Coefficient
        && (first.WithoutCoefficient, second.WithoutCoefficient)
            is (Call { Operands: [var left] } call, Call { Operands: [var right] } other)
        && call.Primes == 0 && other.Is(call.Function) && call.Function.IsOneToOne && !expr.MentionsComplex
            ? finder.Where(left, right)
            : null;

    /// <summary>Identities may remove the functions that no method knows, as in (n+1)!/n!.</summary>
    public static List<Candidate>? Simplify(Expr expr, ZeroFinder finder)
    {
        if (SignTest.IsZero(expr, finder.Context) == true)
            return finder.ZerosOf(Zero);

        var simple = Simplifier.Simplify(expr.MapKernels(AsFallingPower, finder.Context), finder.Context);
        return Calls(simple) < Calls(expr) ? finder.ZerosOf(simple) : null;

        int Calls(Expr form) => form.DescendantsAndSelf().Distinct().Count(node => node is Call && finder.Varies(node));
    }

    private static bool IsExponential(Expr factor, ZeroFinder finder) =>
        factor is Power { Base: var @base } && !finder.Varies(@base);

    /// <summary>u³v⁶ as (uv²)³, of which the root can be taken.</summary>
    private static Expr AsOnePower(Expr product)
    {
        var exponents = product.Operands.Select(factor => factor.AsPower.Exponent).ToList();
        if (!exponents.TrueForAll(exponent => exponent is Number { Value.IsInteger: true }))
            return product;

        var common = exponents.Select(exponent => exponent.Coefficient).Aggregate(PolynomialParts.CommonMeasure);
        var roots = product.Operands.Select(factor => Pow(factor.AsPower.Base, factor.AsPower.Exponent / common));
        return common > 2 ? new Power(Multiply(roots), Num(common)) : product;
    }

    /// <summary>The number of ways to choose a few things, as a polynomial.</summary>
    private static Expr AsFallingPower(Expr kernel)
    {
        const int MaxChosen = 20;
        return kernel is Call { Operands: [var total, Number chosen] } call
            && (call.Is(Functions.Binomial) || call.Is(Functions.Permutations))
            && chosen.Value.TryGetInt32(out var count) && count is >= 0 and <= MaxChosen
            ? Multiply(Enumerable.Range(0, count).Select(i => (total - i) / (call.Is(Functions.Binomial) ? i + 1 : 1)))
            : kernel;
    }
}
