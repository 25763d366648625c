using Algebra.Semantics.Expressions;

namespace Algebra.Semantics.Calculus;

/// <summary>
/// Remembers the long searches of one operation that found nothing. An integral that stays is met again each time that the
/// formula around it is evaluated, and would otherwise use up a new ration each time.
/// </summary>
internal static class FruitlessSearches
{
    private const long LongSearch = 15_000;

    /// <summary>The result of a search, or null at once if a long one for the same integral has failed before.</summary>
    public static T? TryOnce<T>(Integral integral, AlgebraContext context, Func<T?> search)
    {
        var failed = context.FailedSearches;
        if (failed.Contains(integral))
            return default;

        var ration = context.Allow(LongSearch);
        var result = search();
        if (result is null && ration.IsSpent)
            failed.Add(integral);
        return result;
    }
}
