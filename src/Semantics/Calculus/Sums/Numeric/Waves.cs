using Algebra.Semantics.Expressions;
using Algebra.Semantics.Facts;
using static Algebra.Semantics.Expressions.Canonical;

namespace Algebra.Semantics.Calculus;

/// <summary>An amplitude times the cosine of an angle that is linear in the index.</summary>
internal readonly record struct Wave(Expr Amplitude, Expr Frequency, Expr Phase);

/// <summary>
/// Writes a term as a sum of waves. At the integers, (-1)ᵏ is one too, and the steady part has the frequency 0.
/// </summary>
internal static class Waves
{
    private const int MaxWaves = 16, MaxPower = 4;

    /// <summary>The waves, each with its own frequency or phase; null if there are too many.</summary>
    public static List<Wave>? Split(Expr term, Symbol index, AlgebraContext context)
    {
        if (Read(term, index, context) is not { } waves)
            return null;

        return
        [
            .. waves.Select(Reduced)
                .GroupBy(wave => (wave.Frequency, wave.Phase))
                .Select(same => same.First() with { Amplitude = Add(same.Select(wave => wave.Amplitude), context) })
                .Where(wave => !wave.Amplitude.IsZero),
        ];
    }

    /// <summary>Whole turns are not seen at the integers.</summary>
    private static Wave Reduced(Wave wave) =>
        (wave.Frequency / (2 * Pi)).IsInteger ? Steady(wave.Amplitude * Functions.Cos.Of(wave.Phase)) : wave;

    private static Wave Steady(Expr amplitude) => new(amplitude, Zero, Zero);

    private static List<Wave>? Read(Expr expr, Symbol index, AlgebraContext context)
    {
        context.Step();
        if (!expr.PartsWith(index).Any(part => AsWave(part, index, context) is not null))
            return [Steady(expr)];
        if (AsWave(expr, index, context) is { } wave)
            return [wave];

        return expr switch
        {
            Sum => Fold(expr.Operands, (left, right) => [.. left, .. right]),
            Product => Fold(expr.Operands, Times),
            Power { Exponent: Number { Value: { IsInteger: true, Sign: > 0 } count } } power when count <= MaxPower =>
                Fold(Enumerable.Repeat(power.Base, (int)count.Numerator), Times),
            _ => [Steady(expr)],
        };

        List<Wave>? Fold(IEnumerable<Expr> parts, Func<List<Wave>, List<Wave>, List<Wave>> join) => parts
            .Select(part => Read(part, index, context))
            .Aggregate((left, right) => left is null || right is null || left.Count * right.Count > MaxWaves
                ? null
                : join(left, right));
    }

    private static Wave? AsWave(Expr part, Symbol index, AlgebraContext context)
    {
        if (part is Power { Base: { HasSymbols: false, IsNegative: true } } power)
        {
            return power.Exponent.AsLinear(index, context) is ({ IsInteger: true } step, { IsInteger: true } offset)
                ? new Wave(Pow(-power.Base, power.Exponent), step * Pi, offset * Pi)
                : null;
        }

        return part is Call call && (call.Is(Functions.Sin) || call.Is(Functions.Cos))
            && call.Operands[0].AsLinear(index, context) is var (frequency, phase)
            ? new Wave(One, frequency, call.Is(Functions.Sin) ? phase - Pi / 2 : phase)
            : null;
    }

    private static List<Wave> Times(List<Wave> left, List<Wave> right) =>
        [.. left.SelectMany(first => right.SelectMany(second => Times(first, second)))];

    private static Wave[] Times(Wave left, Wave right)
    {
        var amplitude = left.Amplitude * right.Amplitude;
        var sum = new Wave(amplitude, left.Frequency + right.Frequency, left.Phase + right.Phase);
        if (left == Steady(left.Amplitude) || right == Steady(right.Amplitude))
            return [sum];

        var difference = new Wave(amplitude / 2, left.Frequency - right.Frequency, left.Phase - right.Phase);
        return [sum with { Amplitude = amplitude / 2 }, difference];
    }
}
