using Algebra.Semantics.Diagnostics;
using Algebra.Semantics.Expressions;
using static Algebra.Semantics.Expressions.Canonical;

namespace Algebra.Semantics.Facts;

/// <summary>
/// Finds where a formula, as written or canonical, has a value, is real, and is smooth. It lists the formula's operations, each
/// with what its declaration asks of the operands; the other parts of this class read that list for a solver and for calculus.
/// </summary>
internal sealed partial class Domain
{
    private readonly List<Site> _sites = [];
    private readonly Func<Expr, bool> _varies;
    private readonly Func<Expr, Expr?> _valueOf;
    private readonly AlgebraContext? _context;

    private Domain(Func<Expr, bool> varies, Func<Expr, Expr?> valueOf, AlgebraContext? context) =>
        (_varies, _valueOf, _context) = (varies, valueOf, context);

    /// <summary>The operations that may have no value or a break, each after those inside it.</summary>
    /// <param name="formula">The formula.</param>
    /// <param name="varies">Whether a part is of interest. The others count as constants.</param>
    /// <param name="valueOf">Evaluates an operand, or gives null to pass over its operation.</param>
    /// <param name="context">The budget.</param>
    public static List<Site> SitesOf(Expr formula, Func<Expr, bool> varies, Func<Expr, Expr?> valueOf, AlgebraContext? context)
    {
        var domain = new Domain(varies, valueOf, context);
        domain.Visit(formula, isRequired: true);
        return domain._sites;
    }

    private void Visit(Expr node, bool isRequired)
    {
        if (node is Symbol or IndexedSymbol or SetBuilder || !_varies(node))
            return;

        StackGuard.Check();
        _context?.Step();
        if (node is Binder binder)
        {
            VisitBinder(binder, isRequired);
            return;
        }

        foreach (var operand in node.Operands)
            Visit(operand, isRequired && node is not Piecewise);

        if (node is Root { Index: { } index })
            Visit(new Quotient(One, index), isRequired);
        if (node is Piecewise cases)
            VisitCases(cases, isRequired);
        else if (OperationOf(node) is { } operation)
            Add(operation, NodeDomains.DomainOf(operation, _context), isRequired);
    }

    /// <summary>The operation on evaluated operands, not carried out, since (√x)² would forget its root.</summary>
    private Expr? OperationOf(Expr node) => node switch
    {
        Quotient quotient => Raising(quotient.Denominator, MinusOne),
        Root root => Raising(root.Radicand, new Quotient(One, root.Index ?? Two)),
        Power { Exponent: Number { Value: { IsInteger: true, Sign: > 0 } } } => null,
        Power power => Raising(power.Base, power.Exponent),
        Call call => WithValues(call),
        _ => null,
    };

    private Power? Raising(Expr writtenBase, Expr writtenExponent)
    {
        var (@base, exponent) = (_valueOf(writtenBase), _valueOf(writtenExponent));
        return @base is null || exponent is null ? null : new Power(@base, exponent);
    }

    private Call? WithValues(Call call)
    {
        ImmutableArray<Expr> values = [.. call.Operands.Select(_valueOf).OfType<Expr>()];
        var function = _context?.Settings.Functions.Resolve(call.Function) ?? call.Function;
        return values.Length == call.Operands.Length ? new Call(function, values) { Primes = call.Primes } : null;
    }

    private void VisitCases(Piecewise cases, bool isRequired)
    {
        var boundaries = cases.Cases
            .SelectMany(@case => @case.Condition.DescendantsAndSelf().OfType<Relation>())
            .SelectMany(relation => BoundariesOf(relation, _valueOf));
        Add(_valueOf(cases) ?? cases, new FunctionDomain { Jumps = [.. boundaries] }, isRequired);
    }

    /// <summary>Whether <see cref="BoundariesOf"/> finds all the places where a relation changes its truth.</summary>
    public static bool HasBoundaries(Relation relation) => relation.Kinds is [RelationKind.In or RelationKind.NotIn]
        ? !relation.Right.Any(static node => node is SetBuilder || (node.IsNumberSet && node != SetExpressions.Reals))
        : relation.Kinds.All(kind => Constraint.SignsOf(kind) is not null);

    /// <summary>The values at whose zeros a relation may turn from true to false.</summary>
    public static IEnumerable<Expr> BoundariesOf(Relation relation, Func<Expr, Expr?> valueOf)
    {
        foreach (var (left, right) in SidesOf(relation))
        {
            if (valueOf(left) is { IsScalar: true, IsInfinite: false } first
                && valueOf(right) is { IsScalar: true, IsInfinite: false } second)
            {
                yield return first - second;
            }
        }
    }

    /// <summary>The pairs of values that a relation compares. A membership compares with each end or member of its set.</summary>
    public static IEnumerable<(Expr Left, Expr Right)> SidesOf(Relation relation) =>
        relation.Kinds is [RelationKind.In or RelationKind.NotIn]
            ? EndsOf(relation.Right).Select(end => (relation.Left, end))
            : relation.Operands.Zip(relation.Operands.Skip(1));

    private static IEnumerable<Expr> EndsOf(Expr set) => set is SetOperation ? set.Operands.SelectMany(EndsOf) : set.Operands;

    private void VisitBinder(Binder binder, bool isRequired)
    {
        if (binder is Derivative or Integral { KeepsVariable: true })
        {
            // The derivative of ln x is 1/x only where ln x is.
            Visit(binder.Body, isRequired);
        }
        else if ((binder.Variable ?? FreeVariables.Only(binder.Body)) is { } variable && binder is not Limit)
        {
            foreach (var end in binder.Operands.Skip(1))
                VisitBodyAt(binder, variable, end, isRequired);
        }

        var isCarriedOut = binder is Derivative or EvaluationBar && _valueOf(binder) is { HasBinder: false };
        if (!isCarriedOut)
            Add(binder, domain: null, isRequired);
    }

    /// <summary>
    /// A bar has its body's domain at its point. A sum or an integral changes its law where a bound passes a break.
    /// </summary>
    private void VisitBodyAt(Binder binder, Symbol variable, Expr end, bool isRequired)
    {
        Visit(end, isRequired);
        if (_context is null || _valueOf(end) is not { IsScalar: true, IsInfinite: false } point)
            return;

        var body = binder.Body;
        while (body is Derivative derivative)
            body = derivative.Body;

        var inner = new Domain(_varies, _context.TryEvaluate, _context);
        inner.Visit(_context.CheckSize(Substitution.Replace(body, variable, point)), isRequired && binder is EvaluationBar);
        _sites.AddRange(inner._sites);
    }

    private void Add(Expr operation, FunctionDomain? domain, bool isRequired)
    {
        if (!ReferenceEquals(domain, FunctionDomain.Everywhere))
            _sites.Add(new Site(operation, domain, isRequired));
    }
}

/// <summary>One operation of a formula that may have no value or a break.</summary>
/// <param name="Operation">The operation, on evaluated operands.</param>
/// <param name="Domain">Where it breaks; null if that is not known.</param>
/// <param name="IsRequired">Whether the formula needs its value everywhere, rather than only in one case or term.</param>
internal sealed record Site(Expr Operation, FunctionDomain? Domain, bool IsRequired);
