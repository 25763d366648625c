using Algebra.Semantics.Expressions;
using Algebra.Semantics.Facts;
using Algebra.Semantics.Numbers;
using static Algebra.Semantics.Expressions.Canonical;

namespace Algebra.Semantics.Equivalence;

/// <summary>
/// Tells the sample points at which two formulas are both defined as they are written, and the smooth piece that each lies in.
/// A root or logarithm of real variables counts where it is real, as in school; with complex variables, wherever it has a value.
/// </summary>
internal sealed class SharedDomain
{
    private readonly AlgebraContext _context;
    private readonly HashSet<Expr> _operations = [];
    private readonly List<Constraint> _assumed = [];

    public SharedDomain(AlgebraContext context, params ReadOnlySpan<Expr> written)
    {
        _context = context;
        foreach (var formula in written)
        {
            Domain.SitesOf(formula, static part => part.HasSymbols, ValueOf, context).ForEach(Add);
            var statements = formula.IsScalar ? [] : formula.DescendantsAndSelf().OfType<Relation>();
            var boundaries = statements.SelectMany(relation => Domain.BoundariesOf(relation, ValueOf)).ToList();

            // The truth of a statement jumps at its boundaries.
            if (boundaries.Count > 0)
                Add(new Site(formula, new FunctionDomain { Jumps = [.. boundaries] }, IsRequired: false));
        }
    }

    /// <summary>The expressions at whose zeros a formula may end or change its law.</summary>
    public List<Expr> Breaks { get; } = [];

    /// <summary>Those of the breaks that have a formula on both sides, with a corner or a jump between.</summary>
    public List<Expr> InnerBreaks { get; } = [];

    public bool MayJump { get; private set; }

    /// <summary>Whether only whole values count, as for the bound of a sum.</summary>
    public bool NeedsIntegers { get; private set; }

    /// <summary>Whether the formulas are defined for all values.</summary>
    public bool IsEverything => _operations.Count == 0 && _assumed.Count == 0;

    /// <summary>Leaves out the points at which the closed form of a formula does not hold.</summary>
    public void Assume(List<Constraint> constraints)
    {
        _assumed.AddRange(constraints);
        AddBreaks(constraints.Select(constraint => constraint.Value));
    }

    public bool Contains(SamplePoint point, bool allowsComplex = false) =>
        IsDefinedAt(point, allowsComplex) && !IsException(point);

    public bool IsDefinedAt(SamplePoint point, bool allowsComplex = false) => _operations.All(operation =>
        KindOf(operation, point) switch
        {
            Sign.Real => true,
            Sign.NonReal => allowsComplex || HasComplexInput(operation, point),
            _ => false,
        });

    /// <summary>Whether a closed form may not hold at the point.</summary>
    public bool IsException(SamplePoint point) => _assumed.Exists(constraint =>
        point.Evaluate(constraint.Value, _context) is not { } value
        || (constraint with { Value = value }).Holds(_context) != true);

    /// <summary>Names the piece that a point lies in, by the signs of the breaks.</summary>
    public string PieceOf(SamplePoint point) => string.Concat(Breaks.Select(part =>
        point.Estimate(part, _context) is { IsCertainlyNonZero: true } value ? value.Value.Real > 0 ? '+' : '-' : '0'));

    private bool HasComplexInput(Expr operation, SamplePoint point) =>
        operation.Any(
            static node => node is Symbol { Assumption: Assumption.Complex } or Constant { Kind: ConstantKind.ImaginaryUnit })
        || (operation is not Piecewise && operation.Operands.Any(operand => KindOf(operand, point) == Sign.NonReal));

    /// <summary>Whether the value is real or not real; no sign at all where it has no value.</summary>
    private Sign KindOf(Expr expr, SamplePoint point)
    {
        _context.Step();
        var estimate = point.Estimate(expr, _context);
        if (estimate.IsCertainlyNonZero && (estimate.IsReal || Math.Abs(estimate.Value.Imaginary) > estimate.Radius))
            return estimate.IsReal ? Sign.Real : Sign.NonReal;
        if (point.Evaluate(expr, _context) is not { IsScalar: true, IsInfinite: false } value)
            return Sign.None;
        return value.IsReal || SignTest.SignOf(value, _context).IsWithin(Sign.Real) ? Sign.Real : Sign.NonReal;
    }

    private void Add(Site site)
    {
        if (site is { Operation: BigOperator { Lower: { } lower, Upper: { IsInfinite: false } upper }, IsRequired: true })
            RequireCount(new Sum(upper, new Negation(lower)));
        if (site.Domain is not { } domain)
            return;

        var steps = domain.Steps.Concat(domain.PolesFromZeroDown).Concat(domain.Integers).SelectMany(NearestSteps);
        List<Expr> inner = [.. domain.Jumps, .. domain.Corners, .. steps];
        List<Expr> all = [.. inner.Concat(domain.Poles).Concat(domain.BranchCuts).Where(part => !part.IsPositive)];
        AddBreaks(all);
        InnerBreaks.AddRange(inner.Intersect(Breaks).Except([.. InnerBreaks]));
        MayJump |= domain.MayJump;
        if (!site.IsRequired || all.Count == 0)
            return;

        _operations.Add(site.Operation);
        foreach (var value in domain.Integers)
            RequireWhole(value);
    }

    /// <summary>A few steps stand for the endlessly many: those around zero, and those around an ordinary value.</summary>
    private IEnumerable<Expr> NearestSteps(Expr value)
    {
        var ordinary = SamplePoints.Plain(SamplePoints.VariablesOf(value)).First().Estimate(value, _context);
        Rational nearest = ordinary.IsReal ? Decimals.FromDouble(ordinary.Value.Real).Round() : 0;
        return new[] { -1, 0, 1, nearest - 1, nearest, nearest + 1 }.Select(step => value - step);
    }

    /// <summary>A sum is meant for bounds that are a whole, non-negative distance apart.</summary>
    private void RequireCount(Expr distance)
    {
        if (ValueOf(distance) is not { HasSymbols: true } value)
            return;

        _operations.Add(new Power(value, OneHalf));
        RequireWhole(value);
        AddBreaks([value]);
    }

    private void RequireWhole(Expr value)
    {
        // This power is real just where the value is whole.
        _operations.Add(new Power(MinusOne, value));
        NeedsIntegers = true;
    }

    private void AddBreaks(IEnumerable<Expr> parts)
    {
        foreach (var part in parts.Where(part => part.HasSymbols).Except([.. Breaks]))
        {
            _context.Step();
            Breaks.Add(part);
        }
    }

    private Expr? ValueOf(Expr node) =>
        SamplePoint.Empty.Evaluate(node, _context) is { IsScalar: true, IsInfinite: false } value ? value : null;
}
