using Algebra.Semantics.Expressions;
using Algebra.Semantics.Facts;
using Algebra.Semantics.Polynomials;

namespace Algebra.Semantics.Solving;

/// <summary>
/// Solves for one unknown: a clause with an equation by checking that equation's zeros, and any other by a sign chart.
/// </summary>
internal sealed class SingleUnknown
{
    private readonly Symbol _unknown;
    private readonly Symbol _index;
    private readonly AlgebraContext _context;
    private readonly Findings _findings;
    private readonly List<RealSet> _regions = [];
    private readonly List<Expr> _otherSets = [];

    // A sign chart would search for the zeros of these in vain once more.
    private readonly HashSet<Expr> _unsolved = [];

    private SingleUnknown(Symbol unknown, Symbol index, AlgebraContext context) =>
        (_unknown, _index, _context, _findings) = (unknown, index, context, new Findings(context));

    public static SolutionSet? Solve(Problem problem, AlgebraContext context)
    {
        var unknown = problem.Unknowns[0];
        var index = Families.IndexFor([unknown, .. problem.Clauses.SelectMany(clause => clause.Boundaries)]);
        if (unknown.Assumption == Assumption.Real && Periods.PeriodOf(problem.Clauses, unknown, context) is { } period)
        {
            var oneTurn =
                problem.Clauses.Select(new Clause([Constraint.NonNegative(unknown), Constraint.Positive(period - unknown)]).And);
            if (new SingleUnknown(unknown, index, context).Solve(oneTurn) is { Conditions.IsEmpty: true } solved
                && !solved.Set.HasSymbols && RealSet.From(solved.Set, context) is { } set)
            {
                return PeriodicSets.Repeat(set, period, index, context);
            }
        }

        return new SingleUnknown(unknown, index, context).Solve(problem.Clauses);
    }

    private SolutionSet? Solve(IEnumerable<Clause> clauses)
    {
        if (!clauses.All(Add))
            return null;
        if (_regions.Count == 0 && _otherSets.Count == 0)
            return _findings.ToSolutionSet();

        if (_findings.PlainValues is not { } values
            || RealSet.UnionOf([.. _regions, RealSet.From(values, _context)], _context) is not { } reals)
        {
            return null;
        }

        var solved = _otherSets.Count == 0
            ? SolutionSet.From(reals)
            : new SolutionSet(SolutionKind.Infinite, SetExpressions.Union([reals.ToExpr(), .. _otherSets]));
        return solved.Given(_findings.Assumptions, _context);
    }

    private bool Add(Clause clause)
    {
        _unsolved.Clear();
        if (Bounds.RangeOf(clause, _unknown, _context) is not { } range)
            return true;
        if (AddZeros(clause, range) is { } isComplete)
            return isComplete;
        if (_unknown.Assumption == Assumption.Complex)
            return AddAllBut(clause);

        var finder = new ZeroFinder(_unknown, range, new ZeroSearch(_context));
        if (!clause.Boundaries.Any(_unsolved.Contains) && SignChart.Solve(clause, finder) is { } region)
            return AddRegion(region, clause) && Assume(finder.Search);
        if (Bounds.ByTrial(clause, _unknown, _context) is not { } points)
            return AddAllBut(clause);

        return points.TrueForAll(point => _findings.Add(point, []));
    }

    /// <summary>Null if no equation of the clause is known to have only isolated zeros.</summary>
    private bool? AddZeros(Clause clause, Piece range)
    {
        foreach (var equation in clause.Constraints.Where(constraint => constraint.IsEquation)
            .OrderBy(constraint => constraint.Value.Size))
        {
            var finder = new ZeroFinder(_unknown, range, new ZeroSearch(_context));
            if (finder.ZerosOf(equation.Value) is not { } zeros)
                _unsolved.Add(equation.Value);
            else if (!finder.Search.MayFillIntervals)
                return zeros.TrueForAll(zero => AddZero(zero, equation, clause, finder.Search)) && Assume(finder.Search);
        }

        return null;
    }

    /// <summary>An assumption on the index would leave out members of a family.</summary>
    private bool Assume(ZeroSearch search)
    {
        _findings.Assumptions.AddRange(search.Assumptions);
        return !search.Assumptions.Exists(assumption => assumption.Value.DependsOn(search.Index));
    }

    private bool AddZero(Candidate zero, Constraint equation, Clause clause, ZeroSearch search)
    {
        var value = RootForms.Recognize(RootForms.Tidy(zero.Value, _context), equation.Value, _unknown, _context);
        if (!Coincidences.AreReal(value, equation.Value, clause.Boundaries, _unknown, _context))
            return false;
        if (RootCheck.Conditions(clause, [_unknown], [value], zero.Guards, [equation], _context) is not { } conditions)
            return true;
        if (value.DependsOn(search.Index) || conditions.Exists(condition => condition.Value.DependsOn(search.Index)))
            return clause.Integers.IsEmpty && Families.Add(_findings, value, conditions, search.Index, _index, _context);

        var isAllowed = RootCheck.GivesIntegers(clause, [_unknown], [value], _context);
        return isAllowed == false || (isAllowed == true && _findings.Add(value, conditions));
    }

    private bool AddRegion(RealSet region, Clause clause)
    {
        if (!clause.Integers.IsEmpty)
            return AddEvenlySpaced(region, clause);

        _regions.Add(region);
        return !region.Pieces.Any(LooksEmpty);
    }

    /// <summary>An interval with rounded ends that are written alike would be read as empty.</summary>
    private static bool LooksEmpty(Piece piece) => piece is { IsBounded: true, IsPoint: false }
        && (piece.Lower is Approximation || piece.Upper is Approximation)
        && !RootForms.StayApart([piece.Lower, piece.Upper]);

    /// <summary>Where ax+b has to be an integer k, as the bound of a sum has, the solutions are among the (k-b)/a.</summary>
    private bool AddEvenlySpaced(RealSet region, Clause clause)
    {
        if (clause.Integers.All(integer => integer == _unknown))
            return AddIntegers(region);

        var index = _context.FreshSymbol(Assumption.Integer);
        foreach (var integer in clause.Integers)
        {
            if (integer.AsLinear(_unknown, _context) is not (Number slope, Number offset))
                continue;

            var value = Canonical.Add((index - offset) / slope);
            if (!clause.Integers.All(other => Expander.Expand(other.With(_unknown, value, _context), _context).IsInteger))
                continue;

            if (value == index)
                return AddIntegers(region);

            var conditions = RootCheck.Conditions(clause, [_unknown], [value], [], [], _context);
            return conditions is null || Families.Add(_findings, value, conditions, index, _index, _context);
        }

        return false;
    }

    private bool AddIntegers(RealSet region)
    {
        if (FiniteSets.IntegersIn(region, _context) is { } integers)
            _regions.Add(RealSet.From(integers, _context)!);
        else if (region.Pieces.Any(piece => !piece.IsBounded))
            _otherSets.Add(
                SetAlgebra.Apply(SetOperationKind.Intersection, [SetExpressions.Integers, region.ToExpr()], _context));
        else
            return false;
        return true;
    }

    /// <summary>
    /// An identity holds wherever it is defined. This needs no order, so it serves complex unknowns and parameters.
    /// </summary>
    private bool AddAllBut(Clause clause)
    {
        var open = clause.Constraints.Where(constraint => constraint.Holds(_context) != true).ToList();
        if (clause.HasUnknownBreaks || !clause.Integers.IsEmpty
            || !open.TrueForAll(constraint => constraint.Allowed == Constraint.NotZero))
        {
            return false;
        }

        var gaps = new SingleUnknown(_unknown, _index, _context);
        if (!open.TrueForAll(
            constraint => gaps.AddZeros(new Clause([Constraint.Equation(constraint.Value)]), Piece.Line) == true)
            || gaps._findings.ToSolutionSet() is not { Conditions.IsEmpty: true } excluded)
        {
            return false;
        }

        _otherSets.Add(SetExpressions.Difference(Solver.RangeOf(_unknown), excluded.Set));
        return true;
    }
}
