using Algebra.Semantics.Expressions;
using Algebra.Semantics.Facts;
using Algebra.Semantics.Polynomials;
using Algebra.Semantics.Simplifying;
using static Algebra.Semantics.Expressions.Canonical;

namespace Algebra.Semantics.Calculus;

/// <summary>Integrates a function of the sines and cosines of linear angles, circular or hyperbolic.</summary>
internal sealed class TrigonometricIntegrals(AngleFamily family, Expr angle, Symbol variable, Integrator integrator)
{
    private readonly AlgebraContext _context = integrator.Context;
    private readonly Symbol _sine = integrator.Context.FreshSymbol(), _cosine = integrator.Context.FreshSymbol();

    public static Expr? Find(Expr integrand, Symbol variable, Integrator integrator)
    {
        var context = integrator.Context;
        var form = integrand.RewriteCanonical(
            part => part is Call && part.DependsOn(variable) ? Trigonometry.ToSinesAndCosines(part, context) : null, context);
        if (Waves(form, variable) is not [var first, ..] waves || !ExpansionSize.IsAffordable(form))
            return null;

        if (waves.Exists(wave => wave.Operands[0] != first.Operands[0]))
        {
            if (ByProductToSum(form, variable, integrator) is { } found)
                return found;
            form = Trigonometry.ToCommonAngles(form, context);
            first = Waves(form, variable).FirstOrDefault();
        }

        return first?.Operands[0].AsLinear(variable, context) is var (slope, _)
            ? new TrigonometricIntegrals(AngleFamily.FamilyOf(first)!, first.Operands[0], variable, integrator)
                .Integrate(form, slope)
            : null;
    }

    private static List<Expr> Waves(Expr expr, Symbol variable) =>
        [.. expr.PartsWith(variable).Where(part => AngleFamily.FamilyOf(part) is not null)];

    private static Expr? ByProductToSum(Expr form, Symbol variable, Integrator integrator)
    {
        var hasOnlyWaves = form.Kernels()
            .Where(kernel => kernel.DependsOn(variable))
            .All(kernel => AngleFamily.FamilyOf(kernel) is not null);
        if (Fractions.HasDenominator(form) || !hasOnlyWaves)
            return null;

        var sum = Trigonometry.Linearize(form, integrator.Context);
        return sum == form ? null : integrator.Integrate(sum, variable);
    }

    private Expr? Integrate(Expr form, Expr slope)
    {
        var named = ChangeOfVariable.Replace(
            ChangeOfVariable.Replace(form, family.Sin.Of(angle), _sine, _context), family.Cos.Of(angle), _cosine, _context);
        if (named.DependsOn(variable))
            return null;

        var found = BySecantPowers(named, isCosecant: false) ?? BySecantPowers(named, isCosecant: true)
            ?? (IsOverBoth(named) ? ByTangent(named) : null) ?? BySineOrCosine(named);
        if (found is null && ByProductToSum(form, variable, integrator) is { } linear)
            return linear;
        return (found ?? ByTangent(named) ?? ByHalfAngle(named)) is { } result
            ? Add(Add(result).Terms.Select(term => Trigonometry.FromSinesAndCosines(term, _context) / slope))
            : null;
    }

    /// <summary>1/(sin x·cos³x) is a short sum of powers of the tangent.</summary>
    private static bool IsOverBoth(Expr named) => named.Factors is [Power first, Power second]
        && new[] { first, second }.All(power => power is { Base: Symbol, Exponent: Number { Value.Sign: < 0 } });

    /// <summary>
    /// An even power of the sine over an odd power of the cosine, or the other way round, by the reduction formula for sec.
    /// </summary>
    private Expr? BySecantPowers(Expr named, bool isCosecant)
    {
        var (above, below) = isCosecant ? (_cosine, _sine) : (_sine, _cosine);
        if (family.Sign < 0 || WithoutSquares(named, above, 1 - below * below) is not { } rest)
            return null;

        return Integrator.SumOf(Expander.Expand(rest, _context).Terms, term =>
            term.SplitFactors(below) is (var constant, { AsPower: (Symbol, Number { Value: var power }) })
            && power is { IsInteger: true, Numerator.IsEven: false } && power <= 1
                ? Add(Add(OfOddSecantPower(-power, isCosecant)).Terms.Select(part => constant * part))
                : null);
    }

    private Expr OfOddSecantPower(Rational n, bool isCosecant)
    {
        _context.Step();
        var (secant, tangent, sine, sign) = isCosecant
            ? (family.Csc.Of(angle), family.Cot.Of(angle), family.Cos.Of(angle), -1)
            : (family.Sec.Of(angle), family.Tan.Of(angle), family.Sin.Of(angle), 1);
        return n.IsOne ? sign * Ln(secant + tangent)
            : n.Sign < 0 ? sign * sine
            : sign * Pow(secant, n - 2) * tangent / (n - 1) + (n - 2) / (n - 1) * OfOddSecantPower(n - 2, isCosecant);
    }

    /// <summary>Bioche's rules: where the integrand is odd in one of the two, the other is the new variable.</summary>
    private Expr? BySineOrCosine(Expr named)
    {
        var inCosine = WithoutSquares(-family.Sign * named / _sine, _sine, family.Sign * (1 - _cosine * _cosine));
        var inSine = WithoutSquares(named / _cosine, _cosine, 1 - family.Sign * _sine * _sine);
        return new (Expr? Integrand, Symbol Name, FunctionDefinition Function)[]
            {
                (inCosine, _cosine, family.Cos), (inSine, _sine, family.Sin),
            }
            .Where(choice => choice.Integrand is not null)
            .OrderBy(choice => choice.Integrand!.Size)
            .Select(choice => integrator.Through(choice.Integrand!, choice.Name, choice.Function.Of(angle)))
            .FirstOrDefault(found => found is not null);
    }

    private Expr? ByTangent(Expr named)
    {
        var t = _context.FreshSymbol();
        var square = 1 / (1 + family.Sign * t * t);
        return WithoutSquares(named.With(_sine, t * _cosine, _context), _cosine, square) is { } rest
            ? InTangent(rest * square, t, angle)
            : null;
    }

    /// <summary>
    /// Weierstrass's substitution. Its result jumps where the tangent has a pole, which definite integrals allow for.
    /// </summary>
    private Expr? ByHalfAngle(Expr named)
    {
        var t = _context.FreshSymbol();
        var scale = 1 / (1 + t * t);
        if (family.Sign < 0 || !named.IsRationalIn(_sine) || !named.IsRationalIn(_cosine))
            return null;

        var rational = named.With(_sine, 2 * t * scale, _context).With(_cosine, (1 - t * t) * scale, _context);
        return InTangent(2 * scale * rational, t, angle / 2);
    }

    private Expr? InTangent(Expr integrand, Symbol t, Expr of)
    {
        // These would otherwise come back as functions of the tangent, with needless jumps.
        var logarithm = Ln(family.Cos.Of(of));
        Dictionary<Expr, Expr> simpler = family.Sign > 0
            ? new() { [Functions.Arctan.Of(t)] = of, [Ln(1 + t * t)] = -2 * logarithm }
            : new() { [Ln(t + 1)] = of - logarithm, [Ln(t - 1)] = -of - logarithm };
        return integrator.Integrate(Fractions.Together(integrand, _context), t)
            ?.RewriteCanonical(part => simpler.GetValueOrDefault(part), _context)
            .With(t, family.Tan.Of(of), _context);
    }

    /// <summary>Replaces the square of a name, or gives null if an odd power of it remains.</summary>
    private Expr? WithoutSquares(Expr expr, Symbol name, Expr square)
    {
        var placeholder = _context.FreshSymbol();
        var replaced = ChangeOfVariable.Replace(expr, name * name, placeholder, _context);
        if (replaced.DependsOn(name) && Fractions.Split(expr, _context) is var (above, below))
            replaced = ChangeOfVariable.Replace(above / below, name * name, placeholder, _context);
        return replaced.DependsOn(name) ? null : replaced.TryWith(placeholder, square, _context);
    }
}
