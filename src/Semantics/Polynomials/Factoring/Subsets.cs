namespace Algebra.Semantics.Polynomials;

internal static class Subsets
{
    /// <summary>Each choice of so many indices below a count, in rising order. One array is reused for all of them.</summary>
    public static IEnumerable<int[]> OfSize(int count, int size)
    {
        int[] chosen = [.. Enumerable.Range(0, size)];
        while (true)
        {
            yield return chosen;
            var last = size - 1;
            while (last >= 0 && chosen[last] == count - size + last)
                last--;
            if (last < 0)
                yield break;

            chosen[last]++;
            for (var i = last + 1; i < size; i++)
                chosen[i] = chosen[i - 1] + 1;
        }
    }
}
