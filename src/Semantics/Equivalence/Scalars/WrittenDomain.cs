using Algebra.Semantics.Expressions;
using Algebra.Semantics.Facts;
using Algebra.Semantics.Numbers;
using static Algebra.Semantics.Expressions.Canonical;

namespace Algebra.Semantics.Equivalence;

/// <summary>
/// Where formulas are defined as they are written, and where they may switch from one smooth piece to another. A root or
/// logarithm of real variables is defined where it is real, as in school; with complex variables, wherever it has a value.
/// </summary>
internal sealed class WrittenDomain
{
    private static readonly FunctionDefinition[] Smooth =
    [
        Functions.Sin, Functions.Cos, Functions.Exp, Functions.Sinh, Functions.Cosh, Functions.Tanh, Functions.Sech,
        Functions.Arctan, Functions.Arsinh, Functions.Erf, Functions.Percent, Functions.Degrees,
    ];

    private static readonly FunctionDefinition[] TurningAtZero =
        [Functions.Abs, Functions.Sgn, Functions.Ln, Functions.Log, Functions.LogBase];

    private readonly AlgebraContext _context;

    // Operations on evaluated operands that are not carried out, since (√x)² would forget its root.
    private readonly HashSet<Expr> _operations = [];
    private readonly List<Expr> _switches = [];

    public WrittenDomain(AlgebraContext context, params ReadOnlySpan<Expr> written)
    {
        _context = context;
        foreach (var formula in written)
            Visit(formula, isRequired: true);
    }

    /// <summary>The expressions at whose zeros a formula may break off or change its law.</summary>
    public List<Expr> Switches => _switches;

    /// <summary>Whether the formulas are defined for all values.</summary>
    public bool IsEverything => _operations.Count == 0;

    public bool Contains(SamplePoint point, bool allowsComplex = false) =>
        _operations.All(operation => KindOf(operation, point) switch
        {
            Sign.Real => true,
            Sign.NonReal => allowsComplex || HasComplexInput(operation, point),
            _ => false,
        });

    /// <summary>Names the piece that a point lies in, by the signs of the switches.</summary>
    public string PieceOf(SamplePoint point) => string.Concat(_switches.Select(@switch =>
        point.Estimate(@switch, _context) is { IsCertainlyNonZero: true } value ? value.Value.Real > 0 ? '+' : '-' : '0'));

    private bool HasComplexInput(Expr operation, SamplePoint point) =>
        operation.Any(
            static node => node is Symbol { Assumption: Assumption.Complex } or Constant { Kind: ConstantKind.ImaginaryUnit })
        || (operation is not Piecewise && operation.Operands.Any(operand => KindOf(operand, point) == Sign.NonReal));

    /// <summary>Real, not real, or with no value none.</summary>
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

    private void Visit(Expr node, bool isRequired)
    {
        if (isRequired && node is BigOperator { Lower: { } lower, Upper: { IsInfinite: false } upper })
            RequireCount(new Sum(upper, new Negation(lower)));
        if (!node.HasSymbols || node is Symbol or Binder or SetBuilder or IndexedSymbol)
            return;

        _context.Step();
        foreach (var operand in node.Operands)
            Visit(operand, isRequired && node is not Piecewise);
        if (node is Relation)
            AddSwitches(node.Operands.Zip(node.Operands.Skip(1), (left, right) => ValueOf(new Sum(left, new Negation(right)))));
        if (OperationOf(node) is not { } operation)
            return;

        AddSwitches(SwitchesOf(operation));
        if (isRequired)
            _operations.Add(operation);
        if (isRequired && operation is Call call && (call.Is(Functions.Gcd) || call.Is(Functions.Lcm)))
            _operations.UnionWith(call.Operands.Select(RealIfWhole));
    }

    private static Power RealIfWhole(Expr value) => new(MinusOne, value);

    /// <summary>A sum is meant for bounds that are a whole, non-negative distance apart.</summary>
    private void RequireCount(Expr distance)
    {
        if (ValueOf(distance) is not { HasSymbols: true } value)
            return;

        _operations.UnionWith([new Power(value, OneHalf), RealIfWhole(value)]);
        AddSwitches([value]);
    }

    /// <summary>Null for an operation that is defined and smooth everywhere.</summary>
    private Expr? OperationOf(Expr node) => node switch
    {
        Quotient quotient => Raising(quotient.Denominator, MinusOne),
        Root root => Raising(root.Radicand, new Quotient(One, root.Index ?? Two)),
        Power power => Raising(power.Base, power.Exponent),
        Call { Function.IsBuiltIn: true } call when !Smooth.Contains(call.Function)
            && call.Operands.Select(ValueOf).OfType<Expr>().ToImmutableArray() is var values
            && values.Length == call.Operands.Length => call.WithOperands(values),
        Piecewise => ValueOf(node),
        _ => null,
    };

    private Power? Raising(Expr writtenBase, Expr writtenExponent) =>
        writtenExponent is not Number { Value: { IsInteger: true, Sign: > 0 } }
        && ValueOf(writtenBase) is { } @base && !@base.IsPositive && ValueOf(writtenExponent) is { } exponent
            ? new Power(@base, exponent)
            : null;

    private static IEnumerable<Expr> SwitchesOf(Expr operation) => operation switch
    {
        Power power => [power.Base],
        Call call when TurningAtZero.Contains(call.Function) => call.Operands,
        Call call when call.Is(Functions.Min) || call.Is(Functions.Max) => call.Function.Domain!(call.Operands).Corners,
        Call { Operands: [var value, { IsZero: false } modulus] } call when call.Is(Functions.Mod) => [value, value - modulus],
        Call { Operands: [var value] } call when call.Is(Functions.Round) => [value - Rational.Half, value + Rational.Half],
        Call { Function.Angle: AngleRole.TakesAngle, Operands: [var angle] } => [angle, angle - Pi / 2, angle + Pi / 2],
        Call call => call.Operands.SelectMany(argument => new[] { argument, argument - 1, argument + 1 }),
        _ => [],
    };

    private void AddSwitches(IEnumerable<Expr?> switches)
    {
        foreach (var @switch in switches.OfType<Expr>().Where(@switch => @switch.HasSymbols).Except([.. _switches]))
        {
            _context.Step();
            _switches.Add(@switch);
        }
    }

    private Expr? ValueOf(Expr node) =>
        SamplePoint.Empty.Evaluate(node, _context) is { IsScalar: true, IsInfinite: false } value ? value : null;
}
