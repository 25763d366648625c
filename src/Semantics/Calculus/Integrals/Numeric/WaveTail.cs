using Algebra.Semantics.Diagnostics;
using Algebra.Semantics.Differentiation;
using Algebra.Semantics.Expressions;
using Algebra.Semantics.Polynomials;
using Algebra.Semantics.Simplifying;
using static Algebra.Semantics.Expressions.Canonical;

namespace Algebra.Semantics.Calculus;

/// <summary>
/// The far part of an integral to infinity that oscillates, after integrating by parts. Each round differentiates the amplitude
/// of a wave, so what is left to integrate falls quickly.
/// </summary>
/// <param name="Halvings">The far part starts at 2 to this power.</param>
/// <param name="Boundary">What the rounds took out of the integral.</param>
/// <param name="Remainder">The integrand that they left.</param>
internal sealed record WaveTail(int Halvings, Expr Boundary, Expr Remainder)
{
    private const int Rounds = 6, MaxAmplitudeSize = 300, MaxHalvings = 40;

    // From where the phase is about this large, a round shrinks an amplitude by a good factor.
    private const double LeastPhase = 32;

    /// <summary>Null if there is no wave, if the method does not apply, or if it gains nothing.</summary>
    public static WaveTail? From(Expr integrand, Symbol large, AlgebraContext context)
    {
        if (!integrand.Any(part => IsWave(part, large)) || !ExpansionSize.IsAffordable(integrand))
            return null;

        var terms = Expander.ExpandIn(Trigonometry.Linearize(integrand, context), large, context).Terms;
        var byWave = terms.ToLookup(term => term.Factors.FirstOrDefault(IsEndless) ?? One);
        var waves = byWave.Where(group => group.Key is Call)
            .Select(group => new Wave((Call)group.Key, Add(group.Select(term => term / group.Key)), large, context))
            .ToList();
        if (waves.Count == 0 || !waves.TrueForAll(wave => wave.FadesAway))
            return null;

        // The waves converge by Dirichlet's test, so the rest decides.
        var steady = Add(byWave[One]);
        if (!steady.IsZero && Convergence.AtInfinity(steady, large, context) == false)
            throw CalculusErrors.Diverges("integral");

        var halvings = Enumerable.Range(1, MaxHalvings)
            .FirstOrDefault(tried => waves.TrueForAll(wave => wave.IsFastAt(Math.ScaleB(1, tried))));
        if (halvings == 0)
            return null;

        var parts = waves.ConvertAll(wave => wave.ByParts());
        var boundary = Add(parts.Select(part => part.Antiderivative)).TryWith(large, Num(1L << halvings), context);
        return boundary is null ? null : new(halvings, -boundary, steady + Add(parts.Select(part => part.Remainder)));

        bool IsEndless(Expr factor) => IsWave(factor, large) && Convergence.FallsSteadily(1 / factor.Operands[0], large, context);
    }

    private static bool IsWave(Expr part, Symbol large) =>
        Trigonometry.IsWave(part, AngleFamily.Circular) && part.DependsOn(large);

    private sealed class Wave(Call call, Expr amplitude, Symbol large, AlgebraContext context)
    {
        private readonly Expr _frequency = Differentiator.Differentiate(call.Operands[0], large, context);

        /// <summary>
        /// Whether the first boundary term vanishes at infinity. By l'Hôpital's rule the later ones then do so too, since a
        /// function that does not oscillate has a limit.
        /// </summary>
        public bool FadesAway => Convergence.FallsSteadily(amplitude / _frequency, large, context);

        /// <summary>Whether the wave is much faster than the change in its amplitude. This only chooses where to start.</summary>
        public bool IsFastAt(double point)
        {
            var next = Differentiator.Differentiate(amplitude / _frequency, large, context);
            return SizeOf(_frequency) * point >= LeastPhase && SizeOf(next) < SizeOf(amplitude) / 8;

            double SizeOf(Expr value) => Estimator.At(value, large, point, context).Magnitude;
        }

        /// <summary>The wave as the derivative of one function plus another.</summary>
        public (Expr Antiderivative, Expr Remainder) ByParts()
        {
            var (antiderivative, rest, wave) = ((Expr)Zero, amplitude, call);
            for (var round = 0; round < Rounds && rest.Size <= MaxAmplitudeSize; round++)
            {
                var isSine = wave.Is(Functions.Sin);
                var weights = rest.Terms.Select(term => (isSine ? -term : term) / _frequency).ToList();
                wave = new Call(isSine ? Functions.Cos : Functions.Sin, wave.Operands);
                antiderivative += Add(weights) * wave;
                rest = Add(weights.Select(weight => Differentiator.Differentiate(-weight, large, context)), context);
            }

            return (antiderivative, rest * wave);
        }
    }
}
