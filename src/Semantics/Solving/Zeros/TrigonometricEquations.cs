using Algebra.Semantics.Expressions;
using Algebra.Semantics.Facts;
using Algebra.Semantics.Polynomials;
using Algebra.Semantics.Simplifying;
using static Algebra.Semantics.Expressions.Canonical;

namespace Algebra.Semantics.Solving;

/// <summary>Equations in several circular functions, reduced to a polynomial in one function of one angle.</summary>
internal static class TrigonometricEquations
{
    private const int MaxPower = 64;

    public static List<Candidate>? Solve(Expr expr, ZeroFinder finder)
    {
        var context = finder.Context;
        if (!finder.KernelsOf(expr).TrueForAll(IsCircular))
            return null;

        var waves = Fractions.Split(Trigonometry.ToSinesAndCosines(expr, context), context).Numerator;
        if (!finder.Varies(waves))
            return finder.ZerosOf(waves);
        // Multiplied out, a high power has too many terms to factor.
        if (waves.Any(static node => node is Power { Exponent: Number exponent } && exponent.Value > MaxPower))
            return null;

        return OfTwoWaves(waves, finder) ?? OfOneAngle(waves, finder)
            ?? OfLinearized(Trigonometry.Linearize(waves, context), finder);
    }

    private static bool IsCircular(Expr kernel) => AngleFamily.FamilyOf(kernel) == AngleFamily.Circular;

    private static List<Candidate>? OfLinearized(Expr sum, ZeroFinder finder) =>
        finder.KernelsOf(sum).Count <= 1 ? finder.ZerosOf(sum) : OfTwoWaves(sum, finder);

    /// <summary>cos u = cos v holds where u = ±v up to whole turns, and any wave is a shifted cosine.</summary>
    private static List<Candidate>? OfTwoWaves(Expr expr, ZeroFinder finder)
    {
        if (expr is not Sum { Operands: [var first, var second] } || first.Coefficient.Abs() != second.Coefficient.Abs()
            || AngleOfCosine(first) is not { } left || AngleOfCosine(-second) is not { } right)
        {
            return null;
        }

        return ZeroFinder.Union([WholeTurns(left - right), WholeTurns(left + right)]);

        List<Candidate>? WholeTurns(Expr sum) => Expander.Expand(sum, finder.Context) is var angle && finder.Varies(angle)
            ? AngleEquations.Repeat(angle, Zero, 2 * Pi, finder)
            : finder.ZerosOf(Functions.Sin.Of(angle / 2));

        static Expr? AngleOfCosine(Expr term) =>
            term.WithoutCoefficient is Call call && (call.Is(Functions.Sin) || call.Is(Functions.Cos))
            ? call.Operands[0] - (call.Is(Functions.Sin) ? Pi / 2 : Zero) + (term.Coefficient.Sign < 0 ? Pi : Zero)
            : null;
    }

    private static List<Candidate>? OfOneAngle(Expr expr, ZeroFinder finder)
    {
        var context = finder.Context;
        var angles = finder.KernelsOf(expr).ConvertAll(kernel => kernel.Operands[0]);
        var measured = Commensurable.Measure(angles, context)
            ?? Commensurable.Measure(
                angles.ConvertAll(angle => Add(Expander.Expand(angle, context).Terms.Where(finder.Varies))), context);
        if (measured is not var (unit, multiples))
            return null;

        var (letter, sine, cosine) = (finder.StandInFor(unit), finder.StandInFor(unit), finder.StandInFor(unit));
        var inLetter = expr.MapKernels(
            kernel => kernel is Call { Operands: [var angle] } call && finder.Varies(kernel)
                && multiples[angles.IndexOf(angle)] is var multiple
                ? call.Function.Of(multiple * letter + Expander.Expand(angle - multiple * unit, context))
                : kernel,
            context);
        var polynomial = Trigonometry.ExpandAngles(inLetter, context).MapKernels(
            kernel => kernel == Functions.Sin.Of(letter) ? sine : kernel == Functions.Cos.Of(letter) ? cosine : kernel, context);
        return polynomial.DependsOn(letter) || finder.Varies(polynomial)
            ? null
            : new Circle(unit, sine, cosine, finder).Solve(polynomial);
    }

    /// <summary>Solves polynomials in the sine and the cosine of an angle.</summary>
    private sealed class Circle(Expr angle, Symbol sine, Symbol cosine, ZeroFinder finder)
    {
        private AlgebraContext Context => finder.Context;

        public List<Candidate>? Solve(Expr polynomial) => ZeroFinder.Union(
            Factorizer.Factor(polynomial, Context).Factors.Select(factor => Varies(factor)
                ? OfFactor(Expander.Expand(factor.AsPower.Base, Context), maySplit: true)
                : finder.ZerosOf(factor)));

        private bool Varies(Expr expr) => expr.DependsOn(sine) || expr.DependsOn(cosine);

        private List<Candidate>? OfFactor(Expr polynomial, bool maySplit)
        {
            var inSine = WithoutSquares(polynomial, cosine, sine);
            if (!inSine.DependsOn(cosine))
                return Through(sine, inSine, Functions.Sin, angle);

            var inCosine = WithoutSquares(polynomial, sine, cosine);
            if (!inCosine.DependsOn(sine))
                return Through(cosine, inCosine, Functions.Cos, angle);

            var factors = !maySplit ? null : new[] { inSine, inCosine }
                .Select(form => Factorizer.Factor(form, Context).Factors.Select(factor => factor.AsPower.Base).ToList())
                .FirstOrDefault(parts => parts.Count(Varies) > 1);
            return factors is null
                ? ByTangent(polynomial)
                : ZeroFinder.Union(factors.Select(factor => OfFactor(factor, maySplit: false)));
        }

        /// <summary>By tan θ where all terms have degrees of one parity, and otherwise by Weierstrass's tan(θ/2).</summary>
        private List<Candidate>? ByTangent(Expr polynomial)
        {
            var tangent = finder.StandInFor(angle);
            var square = 1 + tangent * tangent;
            var degrees = polynomial.Terms.Select(term => DegreeIn(term, sine) + DegreeIn(term, cosine)).ToList();
            var isHomogeneous = degrees.TrueForAll(degree => (degree - degrees[0]) % 2 == 0);
            var rational = isHomogeneous
                ? Add(polynomial.Terms.Select(
                    (term, i) => At(term, tangent, One) * Pow(square, (degrees.Max() - degrees[i]) / 2)))
                : At(polynomial, 2 * tangent / square, (1 - tangent * tangent) / square);

            // The tangent misses the angles at which it has a pole.
            var atPole = Constraint.Equation(isHomogeneous ? At(polynomial, One, Zero) : At(polynomial, Zero, MinusOne));
            var half = isHomogeneous ? angle : Add(angle / 2);
            var missed = atPole.Holds(Context) == true
                ? AngleEquations.Repeat(half, Pi / 2, Pi, finder)
                : finder.ZerosOf(atPole.Value);
            return ZeroFinder.Union([Through(tangent, rational, Functions.Tan, half), missed]);
        }

        private static int DegreeIn(Expr term, Symbol letter) =>
            (int)(term.Factors.FirstOrDefault(factor => factor.AsPower.Base == letter)?.AsPower.Exponent.Coefficient.Numerator
                ?? 0);

        private Expr At(Expr polynomial, Expr ofSine, Expr ofCosine) =>
            Context.Evaluate(Substitution.Bind(polynomial, [sine, cosine], [ofSine, ofCosine]));

        private Expr WithoutSquares(Expr polynomial, Symbol removed, Symbol kept) => Expander.Expand(
            Add(polynomial.Terms.Select(
                term => term * Pow((1 - kept * kept) / (removed * removed), DegreeIn(term, removed) / 2)), Context),
            Context);

        private List<Candidate>? Through(Symbol letter, Expr expr, FunctionDefinition function, Expr argument) =>
            finder.Through(letter, expr, value => AngleEquations.Solve(function, argument, value, finder));
    }
}
