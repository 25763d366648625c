using Algebra.Semantics.Expressions;
using Algebra.Semantics.Numbers;
using Algebra.Semantics.Polynomials;
using MathNet.Numerics;

namespace Algebra.Semantics.Equivalence;

/// <summary>
/// Finds where expressions change sign as one variable moves: exactly where that is rational, and otherwise nearly.
/// </summary>
internal static class Crossings
{
    private const int MaxDegree = 24;
    private const int MaxPerSwitch = 8;
    private const int Bisections = 60;

    // From a millionth to a trillion, most densely where textbook formulas change.
    private static readonly double[] Grid =
    [
        .. Enumerable.Range(-20, 61).Select(bits => Math.ScaleB(1.1, bits))
            .Concat(Enumerable.Range(1, 32).Select(step => step * 0.26))
            .SelectMany(size => new[] { size, -size }),
    ];

    /// <summary>
    /// The places in ascending order. Inner switches come first, since an outer one often turns where they cross.
    /// </summary>
    public static List<Rational> Of(List<Expr> switches, Symbol variable, SamplePoint start, AlgebraContext context)
    {
        context.Step();
        var others = start.Without([variable]);
        var found = new SortedSet<Rational>();
        foreach (var @switch in switches.Where(@switch => @switch.DependsOn(variable)).OrderBy(@switch => @switch.Size))
        {
            if (others.Evaluate(@switch, context) is { IsScalar: true, IsInfinite: false } line)
                found.UnionWith(OfPolynomial(line, variable, context) ?? Scan(line, variable, [.. found], context));
        }

        return [.. found];
    }

    private static List<Rational>? OfPolynomial(Expr line, Symbol variable, AlgebraContext context)
    {
        if (!ExpansionSize.IsAffordable(line)
            || UnivariatePolynomial.TryFrom(Fractions.Split(line, context).Numerator, variable, context) is not
            { Degree: > 0 and <= MaxDegree } polynomial)
        {
            return null;
        }

        return [.. polynomial.Factor(context).SelectMany(part => RootsOf(part.Factor.Monic()))];
    }

    private static IEnumerable<Rational> RootsOf(UnivariatePolynomial monic)
    {
        if (monic.Degree == 1)
            return [-monic[0]];

        // The real part of a complex root is only one more place to try.
        double[] coefficients = [.. Enumerable.Range(0, monic.Degree + 1).Select(power => monic[power].ToDouble())];
        return Array.TrueForAll(coefficients, coefficient => Math.Abs(coefficient) < 1e100)
            ? FindRoots.Polynomial(coefficients).Select(root => root.Real).Where(double.IsFinite).Select(Decimals.FromDouble)
            : [];
    }

    private static List<Rational> Scan(Expr line, Symbol variable, List<Rational> known, AlgebraContext context)
    {
        var samples = Grid.Concat(known.Select(place => place.ToDouble())).Where(double.IsFinite).Order()
            .Select(place => (Place: place, Sign: SignAt(place))).ToList();
        return
        [
            .. samples.Zip(samples.Skip(1)).Where(pair => pair.First.Sign * pair.Second.Sign < 0)
                .OrderBy(pair => Math.Abs(pair.First.Place)).Take(MaxPerSwitch)
                .Select(pair => Bisect(pair.First.Place, pair.Second.Place, pair.First.Sign)),
        ];

        int SignAt(double place)
        {
            context.Step();
            return Estimator.At(line, variable, place, context) is { IsReal: true } estimate ? Math.Sign(estimate.Value.Real) : 0;
        }

        // A change of sign may be a jump or a pole, which rules out the faster methods.
        Rational Bisect(double low, double high, int signBelow)
        {
            for (var i = 0; i < Bisections && high - low > 1e-12 * Math.Abs(high); i++)
                (SignAt((low + high) / 2) == signBelow ? ref low : ref high) = (low + high) / 2;
            return NearFractions.SimplestIn(Decimals.FromDouble(low), Decimals.FromDouble(high));
        }
    }
}
