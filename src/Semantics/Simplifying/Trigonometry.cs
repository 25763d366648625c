using Algebra.Semantics.Expressions;
using Algebra.Semantics.Polynomials;
using static Algebra.Semantics.Expressions.Canonical;

namespace Algebra.Semantics.Simplifying;

/// <summary>
/// Rewrites circular and hyperbolic functions in one direction each. Arguments and radicands are left as they are.
/// </summary>
internal static class Trigonometry
{
    // sin(nx) has about n/2 terms in sin x and cos x, and they multiply.
    private const int MaxMultiple = 12;
    private const int MaxAngleTerms = 6;

    public static Expr ToSinesAndCosines(Expr expr, AlgebraContext context) => expr.MapKernels(
        kernel => AngleFamily.FamilyOf(kernel) is { } family && family.PowersIn(kernel) is var (sine, cosine)
            && sine + cosine != 1
            ? Pow(family.Sin.Of(kernel.Operands), sine) * Pow(family.Cos.Of(kernel.Operands), cosine)
            : kernel,
        context);

    /// <summary>Uses tan, cot, sec and csc wherever they save a denominator.</summary>
    public static Expr FromSinesAndCosines(Expr expr, AlgebraContext context)
    {
        context.Step();
        if (expr is Sum)
            return expr.MapCanonical(term => FromSinesAndCosines(term, context), context);

        var powers = new Dictionary<Expr, WavePowers>();
        var others = new List<Expr>();
        foreach (var factor in expr.Factors)
        {
            var (@base, exponent) = Generators.IsArithmetic(factor) ? factor.AsPower : (factor, One);
            if (AngleFamily.FamilyOf(@base) is { } family && family.PowersIn(@base) is var (sine, cosine))
            {
                var (key, count) = (new Call(family.Sin, @base.Operands), (int)exponent.Coefficient.Numerator);
                var known = powers.GetValueOrDefault(key) ?? new(family, 0, 0);
                powers[key] = new(family, known.Sine + count * sine, known.Cosine + count * cosine);
            }
            else
            {
                others.Add(@base is Sum ? Pow(FromSinesAndCosines(@base, context), exponent, context) : factor);
            }
        }

        return Multiply([.. others, .. powers.Keys.Select(key => powers[key].Write(key.Operands[0]))], context);
    }

    /// <summary>Applies the addition theorems until each angle is a single term without an integer factor.</summary>
    public static Expr ExpandAngles(Expr expr, AlgebraContext context) =>
        ExpandInto(expr, term => term.Coefficient.Abs() / term.Coefficient.Abs().Numerator, context);

    /// <summary>
    /// Applies the addition theorems to a sine or cosine of a sum of angles, but not to sin 2x or sin(x+1). An angle that holds a
    /// call stays too, since nested sines would double in size with each level.
    /// </summary>
    public static Expr ExpandSumOfAngles(Expr kernel, AlgebraContext context) =>
        AngleFamily.FamilyOf(kernel) is { } family && IsWave(kernel, family) && kernel.Operands[0] is Sum angle
        && angle.Operands.All(term => term.HasSymbols || term.WithoutCoefficient == Pi)
        && !angle.Any(static node => node is Call)
            ? ExpandInto(kernel, term => term.Coefficient.Abs(), context)
            : kernel;

    /// <summary>
    /// Applies the addition theorems until the angles are independent: x/2 stands for x/2 and x, but 2x alone stays.
    /// </summary>
    public static Expr ToCommonAngles(Expr expr, AlgebraContext context)
    {
        var units = new Dictionary<Expr, Rational>();
        foreach (var term in expr.Kernels().Where(kernel => AngleFamily.FamilyOf(kernel) is not null)
            .SelectMany(kernel => kernel.Operands[0].Terms))
            units[term.WithoutCoefficient] =
                PolynomialParts.CommonMeasure(units.GetValueOrDefault(term.WithoutCoefficient), term.Coefficient);
        return ExpandInto(expr, term => units.GetValueOrDefault(term.WithoutCoefficient, term.Coefficient.Abs()), context);
    }

    /// <summary>Turns products and powers of sines and cosines into sums of single ones.</summary>
    public static Expr Linearize(Expr expr, AlgebraContext context) =>
        Add(Expander.Expand(expr, context).Terms.Select(term => LinearizeTerm(term, context)), context);

    /// <summary>Splits a multiple of π off the angle of a sine or cosine, so that equal waves have equal angles.</summary>
    public static Expr SplitPhase(Expr kernel)
    {
        if (!IsWave(kernel, AngleFamily.Circular) || kernel.Operands[0] is not Sum angle
            || angle.Operands.FirstOrDefault(term => term.WithoutCoefficient == Pi) is not { } phase)
        {
            return kernel;
        }

        var family = AngleFamily.Circular;
        var (sine, cosine) = AddAngles(family, WavesOf(family, angle - phase), WavesOf(family, phase));
        return ((Call)kernel).Is(family.Sin) ? sine : cosine;
    }

    public static bool IsWave(Expr expr, AngleFamily family) =>
        expr is Call call && (call.Is(family.Sin) || call.Is(family.Cos));

    private static (Expr Sine, Expr Cosine) WavesOf(AngleFamily family, Expr angle) =>
        (family.Sin.Of(angle), family.Cos.Of(angle));

    private static (Expr Sine, Expr Cosine) AddAngles(
        AngleFamily family, (Expr Sine, Expr Cosine) left, (Expr Sine, Expr Cosine) right) =>
        (left.Sine * right.Cosine + left.Cosine * right.Sine, left.Cosine * right.Cosine - family.Sign * left.Sine * right.Sine);

    private static Expr ExpandInto(Expr expr, Func<Expr, Rational> unitOf, AlgebraContext context) =>
        ToSinesAndCosines(expr, context).MapKernels(kernel =>
        {
            if (AngleFamily.FamilyOf(kernel) is not { } family || kernel.Operands[0].Terms.Length > MaxAngleTerms)
                return kernel;

            (Expr Sine, Expr Cosine) total = (Zero, One);
            foreach (var term in kernel.Operands[0].Terms)
            {
                var multiple = term.Coefficient.Abs() / unitOf(term);
                var count = multiple.IsInteger && multiple <= MaxMultiple && term.WithoutCoefficient != Pi
                    ? (int)multiple.Numerator
                    : 1;
                for (var i = 0; i < count; i++)
                {
                    total = AddAngles(family, total, WavesOf(family, term / count));
                    total = (Expander.Expand(total.Sine, context), Expander.Expand(total.Cosine, context));
                }
            }

            return ((Call)kernel).Is(family.Sin) ? total.Sine : total.Cosine;
        }, context);

    private static Expr LinearizeTerm(Expr term, AlgebraContext context)
    {
        Expr sum = One;
        foreach (var factor in term.Factors)
        {
            context.Step();
            var (@base, exponent) = factor.AsPower;
            if (AngleFamily.FamilyOf(@base) is not { } family || !IsWave(@base, family)
                || !Generators.IsArithmetic(new Power(@base, exponent)) || exponent.Coefficient.Sign < 0)
            {
                sum = Expander.Expand(sum * factor, context);
                continue;
            }

            for (var i = 0; i < exponent.Coefficient; i++)
                sum = Expander.Expand(
                    Add(sum.Terms.Select(part => TimesWave(part, (Call)@base, family, context)), context), context);
        }

        return sum;
    }

    /// <summary>The product-to-sum formulas.</summary>
    private static Expr TimesWave(Expr term, Call wave, AngleFamily family, AlgebraContext context)
    {
        context.Step();
        if (term.Factors.FirstOrDefault(factor => IsWave(factor, family)) is not Call other)
            return term * wave;

        var (first, second) = other.Is(family.Sin) ? (other, wave) : (wave, other);
        var (sum, difference) = (first.Operands[0] + second.Operands[0], first.Operands[0] - second.Operands[0]);
        var product = second.Is(family.Sin)
            ? family.Sign * (family.Cos.Of(difference) - family.Cos.Of(sum))
            : first.Function.Of(sum) + first.Function.Of(difference);
        return term / other * product / 2;
    }

    private sealed record WavePowers(AngleFamily Family, int Sine, int Cosine)
    {
        public Expr Write(Expr angle) => Family.Write(angle, Sine, Cosine);
    }
}
