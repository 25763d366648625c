using Algebra.Semantics.Expressions;
using Algebra.Semantics.Facts;
using Clauses = System.Collections.Generic.List<Algebra.Semantics.Facts.Clause>;

namespace Algebra.Semantics.Solving;

/// <summary>Logic on statements in disjunctive normal form. A result is null if a part is, or if it grows too long.</summary>
internal static class ClauseLogic
{
    private const int MaxClauses = 256;

    public static Clauses Truth(bool holds) => holds ? [Clause.True] : [];

    public static Clauses? Disjunction(IEnumerable<Clauses?> parts)
    {
        Clauses joined = [];
        foreach (var part in parts)
        {
            if (part is null || joined.Count + part.Count > MaxClauses)
                return null;
            joined.AddRange(part);
        }

        return joined;
    }

    public static Clauses? Conjunction(IEnumerable<Clauses?> parts, AlgebraContext context)
    {
        // Each way picks one clause of every part.
        List<Clauses> ways = [[]];
        foreach (var part in parts)
        {
            if (part is null || ways.Count * part.Count > MaxClauses)
                return null;
            if (part is [var only])
                ways.ForEach(way => way.Add(only));
            else
                ways = [.. ways.SelectMany(_ => part, (way, clause) => way.Append(clause).ToList())];
        }

        return ways.ConvertAll(way =>
        {
            context.Step();
            return Clause.All(way);
        });
    }
}
