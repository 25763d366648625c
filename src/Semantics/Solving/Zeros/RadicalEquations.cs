using System.Numerics;
using Algebra.Semantics.Expressions;
using Algebra.Semantics.Facts;
using Algebra.Semantics.Polynomials;
using Algebra.Semantics.Structures;
using static Algebra.Semantics.Expressions.Canonical;

namespace Algebra.Semantics.Solving;

/// <summary>Equations with roots of the unknown.</summary>
internal static class RadicalEquations
{
    private const int MaxEliminatedIndex = 6, MaxConjugates = 27;

    /// <summary>Where the root of that index has a value.</summary>
    public static List<Candidate>? Invert(Expr radicand, BigInteger index, Expr value, ZeroFinder finder)
    {
        ImmutableArray<Constraint> guards = index.IsOne ? []
            : radicand.MentionsComplex
                ? [Constraint.Equation(Pow(radicand, new Rational(1, index), finder.Context) - value)]
            : index.IsEven || finder.Context.Settings.UsesPrincipalRoots ? [Constraint.NonNegative(value)]
            : [];
        return finder.Where(radicand, Operations.Raise(value, Num(index), finder.Context), guards);
    }

    /// <summary>Powers of one base are powers of one root of it, as x, √x and ∛x are of ⁶√x.</summary>
    public static List<Candidate>? Substitute(Expr expr, ZeroFinder finder)
    {
        var kernels = finder.KernelsOf(expr);
        if (kernels.Find(IsRadical) is not Power { Base: var radicand }
            || !kernels.TrueForAll(kernel => kernel == radicand || IsRootOf(radicand, kernel)))
        {
            return null;
        }

        var (standIn, index) = (finder.StandInFor(radicand), IndexOf(radicand, kernels, finder.Context));

        // Squaring gives x directly, and so a plainer formula than squaring a root of the quadratic in √x does.
        if (index == 2 && kernels.Contains(radicand) && FreeVariables.In(expr).Count > 1)
            return null;

        var rational = InRoot(expr, radicand, index, standIn, finder);
        return finder.Replace(rational, radicand, Pow(standIn, index)) is { } inRoot
            ? finder.Through(standIn, inRoot, value => Invert(radicand, index, value, finder))
            : null;
    }

    /// <summary>
    /// Removes one root by multiplying with all its conjugates, which for a square root is isolating and squaring it.
    /// </summary>
    public static List<Candidate>? Eliminate(Expr expr, ZeroFinder finder)
    {
        var (kernels, context) = (finder.KernelsOf(expr), finder.Context);
        if (kernels.Where(IsRadical).MaxBy(kernel => kernel.Depth) is not Power { Base: var radicand }
            || (IndexOf(radicand, kernels, context) is var index && index > MaxEliminatedIndex && expr.Terms.Length > 2))
        {
            return null;
        }

        // The degree of the polynomial grows with the product of the indices, and a high one has no roots in closed form anyway.
        var conjugates = expr.DescendantsAndSelf().Where(node => IsRadical(node) && finder.Varies(node))
            .DistinctBy(node => node.AsPower.Base)
            .Aggregate(BigInteger.One, (product, node) => product * node.AsPower.Exponent.Coefficient.Denominator);
        var isLarge = conjugates > MaxConjugates || expr.Any(HighPowers.IsHighPower) || expr.Any(WholePowers.IsPowerOfSum);
        if (isLarge && RootIsolation.Solve(expr, finder) is { } isolated)
            return isolated;

        var standIn = finder.StandInFor(radicand);
        var numerator = Fractions.Split(InRoot(expr, radicand, index, standIn, finder), context).Numerator;
        if (index > Generators.MaxExponent || Coefficients.CoefficientsOf(numerator, standIn, context) is not { } coefficients)
            return null;

        var parts = new Expr[(int)index];
        Array.Fill(parts, Zero);
        foreach (var (power, coefficient) in coefficients.Index())
            parts[power % parts.Length] += coefficient * Pow(radicand, power / parts.Length, context);
        if (Norm(parts, radicand, context) is not { } norm)
            return null;

        var isSquared = parts.Length == 2 && !expr.MentionsComplex;
        var guard = isSquared ? Constraint.NonNegative(-parts[0] * parts[1]) : Constraint.Equation(expr);
        if (SignTest.IsZero(norm, context) != true)
            return finder.Guard(finder.ExactZerosOf(norm), guard);

        // A + B√u with A² = B²u is zero just where A and B differ in sign.
        finder.Search.MayFillIntervals = true;
        return isSquared ? finder.ZerosOf(parts[0] * parts[1]) : null;
    }

    private static bool IsRadical(Expr kernel) => kernel is Power { Exponent: Number { Value.IsInteger: false } };

    private static bool IsRootOf(Expr radicand, Expr kernel) => IsRadical(kernel) && kernel.AsPower.Base == radicand;

    private static BigInteger IndexOf(Expr radicand, List<Expr> kernels, AlgebraContext context) => kernels
        .Where(kernel => IsRootOf(radicand, kernel))
        .Select(kernel => kernel.AsPower.Exponent.Coefficient).CommonMeasure(context).Denominator;

    private static Expr InRoot(Expr expr, Expr radicand, BigInteger index, Symbol root, ZeroFinder finder) =>
        expr.MapKernels(
            kernel => IsRootOf(radicand, kernel) ? Pow(root, kernel.AsPower.Exponent * index) : kernel, finder.Context);

    /// <summary>
    /// The resultant of Σ parts[i]·tⁱ and tⁿ - radicand, up to its sign: the determinant of multiplying by that sum.
    /// </summary>
    private static Expr? Norm(Expr[] parts, Expr radicand, AlgebraContext context)
    {
        var size = parts.Length;
        if (Enumerable.Range(0, size).Where(power => !parts[power].IsZero).ToList() is [var low, var high])
        {
            var ofBinomial =
                Pow(-parts[low], size, context) - Pow(parts[high], size, context) * Pow(radicand, high - low, context);
            return Pow(radicand, low, context) * Expander.Expand(ofBinomial, context);
        }

        if (size > MaxEliminatedIndex)
            return null;

        // With letters for entries, the divisions of the elimination are exact whatever roots the parts hold.
        ImmutableArray<Symbol> letters = [.. Enumerable.Range(0, size + 1).Select(_ => context.FreshSymbol())];
        var matrix = Arrays.Generate(
            size, size, (row, column) => Entry((row - column + size) % size) * (row < column ? letters[^1] : One), context);
        var determinant = Substitution.Bind(RowReduction.Determinant(matrix, context), letters, [.. parts, radicand]);
        return Expander.Expand(context.Evaluate(determinant), context);

        Expr Entry(int power) => parts[power].IsZero ? Zero : letters[power];
    }
}
