using Algebra.Semantics.Expressions;
using Algebra.Semantics.Facts;
using Algebra.Semantics.Polynomials;
using Algebra.Semantics.Simplifying;
using static Algebra.Semantics.Expressions.Canonical;

namespace Algebra.Semantics.Calculus;

/// <summary>Finds the parts of a term that are shifted copies of each other, and cancel in a sum.</summary>
internal static class Telescoping
{
    private const int MaxShift = 24, MaxParts = 16;

    /// <summary>Writes the term, whose index starts at 1, as T(k+1)-T(k) plus the parts that do not cancel.</summary>
    public static (Expr Ends, List<Expr> Others) Split(Expr term, Symbol index, AlgebraContext context)
    {
        List<Expr> ends = [], others = [], pending = [.. PartsOf(term, index, context)];
        if (pending.Count > MaxParts)
            return (Zero, pending);

        while (pending is [var first, ..])
        {
            var shape = first.SplitFactors(index).Dependent;
            var copies = new Dictionary<int, Expr?>();
            var family = pending.Select(part => (Part: part, Match: Match(part))).Where(item => item.Match is not null).ToList();
            pending = [.. pending.Skip(1).Except(family.Select(item => item.Part))];
            if (family.Count == 0 || SignTest.IsZero(Add(family.Select(item => item.Match!.Value.Multiple)), context) != true)
            {
                others.AddRange(family.Select(item => item.Part).Union([first]));
                continue;
            }

            var least = family.Min(item => item.Match!.Value.Shift);
            foreach (var (shift, multiple) in family.Select(item => item.Match!.Value))
                ends.AddRange(Enumerable.Range(least, shift - least).Select(j => multiple * Copy(j)!));

            Expr? Copy(int shift) =>
                copies.TryGetValue(shift, out var known)
                    ? known
                    : copies[shift] = Normal(shape.TryWith(index, index + shift, context), context);

            (int Shift, Expr Multiple)? Match(Expr part)
            {
                foreach (var shift in Enumerable.Range(-MaxShift, 2 * MaxShift + 1).OrderBy(Math.Abs))
                {
                    if (Copy(shift) is { IsZero: false } copy && part / copy is var multiple && !multiple.DependsOn(index))
                        return (shift, multiple);
                }

                return null;
            }
        }

        return (Add(ends, context), others);
    }

    /// <summary>Partial fractions and the laws of logarithms bring the copies to light.</summary>
    private static IEnumerable<Expr> PartsOf(Expr term, Symbol index, AlgebraContext context)
    {
        var split = term.MapKernels(kernel => kernel.DependsOn(index) ? Logarithms.Normalize(kernel, context) : kernel, context);
        return Expander.ExpandIn(split, index, context).Terms
            .GroupBy(part => Multiply(part.Factors.Where(factor => !factor.IsRationalIn(index))))
            .SelectMany(group =>
                Add(PartialFractions.Apart(Add(group.Select(part => part / group.Key)), index, context)).Terms
                    .Select(part => part * group.Key))
            .Select(part => Normal(part, context)!);
    }

    private static Expr? Normal(Expr? part, AlgebraContext context) =>
        part?.RewriteCanonical(node => node is Sum ? Expander.Expand(node, context) : null, context);
}
