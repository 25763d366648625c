using Algebra.Semantics.Expressions;
using Algebra.Semantics.Polynomials;
using static Algebra.Semantics.Expressions.Canonical;

namespace Algebra.Semantics.Simplifying;

/// <summary>
/// Offers other forms of an expression in circular or hyperbolic functions. It is written as a fraction in sines and cosines
/// modulo sin² + cos² = 1, and each side of that fraction is either factored or turned into a sum of multiple angles.
/// </summary>
internal static class TrigonometricSimplifier
{
    private const int MaxKernels = 48;
    private const int MaxLinearizedDegree = 8;

    /// <summary>The other forms of an expression whose arithmetic has been simplified.</summary>
    public static List<Expr> Forms(Expr expr, AlgebraContext context)
    {
        var calls = expr.Kernels().FindAll(kernel => AngleFamily.FamilyOf(kernel) is not null);
        if (calls.Count is 0 or > MaxKernels)
            return [];

        List<Expr> forms = [Trigonometry.FromSinesAndCosines(expr, context)];
        if (calls.Count > 1 || expr.Any(node => node is Sum && node.Operands.Any(term => term.Factors.Any(IsSquared))))
            AddFormsOfWhole(expr, forms, context);
        if (calls.Exists(call => AngleFamily.FamilyOf(call) == AngleFamily.Hyperbolic) && expr.Any(node => node is Sum))
            forms.Add(RationalSimplifier.Simplify(ToExponentials(expr, context), context));
        if (expr is Sum)
            AddFormsOfGroups(expr, forms, context);
        return forms;

        static bool IsSquared(Expr factor) => factor is Power power && AngleFamily.FamilyOf(power.Base) is not null;
    }

    /// <summary>arccos x is π/2 - arcsin x, which may cancel.</summary>
    public static IEnumerable<Expr> InverseForms(Expr expr, AlgebraContext context) =>
        expr is Sum && expr.Kernels().Exists(IsArccos)
            ? [expr.MapKernels(kernel => IsArccos(kernel) ? Pi / 2 - Functions.Arcsin.Of(kernel.Operands) : kernel, context)]
            : [];

    private static bool IsArccos(Expr kernel) => kernel is Call call && call.Is(Functions.Arccos);

    public static Expr ToExponentials(Expr expr, AlgebraContext context) => expr.MapKernels(
        kernel =>
            AngleFamily.FamilyOf(kernel) == AngleFamily.Hyperbolic
                ? ((Call)kernel).Function.Expansion!(kernel.Operands)
                : kernel, context);

    /// <summary>Terms that have nothing to do with each other would hide an identity between some of them.</summary>
    private static void AddFormsOfGroups(Expr sum, List<Expr> forms, AlgebraContext context)
    {
        foreach (var group in sum.Operands.GroupBy(AnglesIn).Where(group => group.Key != 0))
        {
            var part = Add(group);
            var constant = sum.Operands[0] as Number ?? Zero;
            foreach (var candidate in new[] { part, part + constant }.Distinct().Where(candidate => candidate != sum))
                forms.Add(sum - candidate + Forms(candidate, context).Aggregate(candidate, Complexity.Shorter));
        }

        static uint AnglesIn(Expr term) =>
            term.Kernels().Where(kernel => AngleFamily.FamilyOf(kernel) is not null)
                .Aggregate(0u, (mask, call) => mask | call.SymbolMask | 1);
    }

    private static void AddFormsOfWhole(Expr expr, List<Expr> forms, AlgebraContext context)
    {
        var waves = Trigonometry.ToSinesAndCosines(expr, context);
        var common = Trigonometry.ToCommonAngles(waves, context);

        // A quotient in 2x alone may still cancel in x, as (1-cos 2x)/sin 2x does.
        var single = common == waves && Fractions.HasDenominator(waves) ? Trigonometry.ExpandAngles(waves, context) : common;
        foreach (var start in new[] { waves, common, single }.Distinct().Where(ExpansionSize.IsAffordable))
        {
            foreach (var keepsSines in new[] { true, false })
            {
                var ring = RingOf(start, keepsSines, context);
                var fraction = ring.ToFraction(start);
                var reduced = Reduce(fraction.Numerator, ring).Over(Reduce(fraction.Denominator, ring), context);
                AddLayouts(fraction, ring, forms);
                AddLayouts(reduced, ring, forms);
                if (keepsSines && Linearize(reduced.Numerator, ring) is { } above
                    && Linearize(reduced.Denominator, ring) is { } below)
                {
                    AddNamings(RationalSimplifier.Simplify(above / below, context), forms, context);
                }
            }
        }
    }

    /// <summary>
    /// The ring in which the square of each cosine, or of each sine, is replaced by that of the other function.
    /// </summary>
    private static PolynomialRing RingOf(Expr expr, bool keepsSines, AlgebraContext context)
    {
        var pairs = expr.Kernels().Select(kernel => (Family: AngleFamily.FamilyOf(kernel), kernel.Operands))
            .Where(call => call.Family is not null)
            .Select(
                call => (call.Family!.Sign, Sine: call.Family.Sin.Of(call.Operands), Cosine: call.Family.Cos.Of(call.Operands)))
            .Distinct().ToList();
        var ring = new PolynomialRing(context, [expr, .. pairs.SelectMany(pair => new[] { pair.Sine, pair.Cosine })]);
        foreach (var (sign, sine, cosine) in pairs)
        {
            var (s, c) = (ring.IndexOf(sine), ring.IndexOf(cosine));
            if (s < 0 || c < 0)
                continue;

            if (keepsSines)
                ring.Relate(c, 2, Polynomial.One - sign * Polynomial.Variable(s, 2));
            else
                ring.Relate(s, 2, sign * (Polynomial.One - Polynomial.Variable(c, 2)));
        }

        return ring;
    }

    private static RationalFunction Reduce(RationalFunction side, PolynomialRing ring) =>
        RationalFunction.From(ring.Reduce(side.Expand(ring.Context)));

    private static void AddLayouts(RationalFunction fraction, PolynomialRing ring, List<Expr> forms)
    {
        var context = ring.Context;
        var factored = FractionLayout.AbsorbRadicands(fraction.Factor(context, FractionLayout.IsCheapToFactor), ring);
        AddNamings(FractionLayout.Write(factored, ring, Zero), forms, context);
        if (factored.Factors.Count > 0 && factored.Denominator.Factors.Count == 0)
            AddNamings(Expander.Expand(ring.ToExpr(factored), context), forms, context);
    }

    private static void AddNamings(Expr form, List<Expr> forms, AlgebraContext context) =>
        forms.AddRange(form, Trigonometry.FromSinesAndCosines(form, context));

    private static Expr? Linearize(RationalFunction side, PolynomialRing ring) =>
        side.Expand(ring.Context) is var polynomial && polynomial.TotalDegree() <= MaxLinearizedDegree
            ? Trigonometry.Linearize(ring.ToExpr(polynomial), ring.Context)
            : null;
}
