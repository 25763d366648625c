namespace CsCheck;

/// <summary>Checks a property on the same cases in every run. A seed given to CsCheck fixes only the first case.</summary>
internal static class SeededSamples
{
    public static void Always<T>(this Gen<T> cases, Action<T> check, int count = 100)
    {
        var random = new PCG(stream: 1, seed: 1);
        for (var i = 0; i < count; i++)
        {
            var sample = cases.Generate(random, null, out _);
            try
            {
                check(sample);
            }
            catch (Exception failure)
            {
                throw new InvalidOperationException($"The property fails for {Check.Print(sample)}", failure);
            }
        }
    }

    public static void Always<T1, T2>(this Gen<(T1, T2)> cases, Action<T1, T2> check, int count = 100) =>
        cases.Always(sample => check(sample.Item1, sample.Item2), count);

    public static void Always<T1, T2, T3>(this Gen<(T1, T2, T3)> cases, Action<T1, T2, T3> check, int count = 100) =>
        cases.Always(sample => check(sample.Item1, sample.Item2, sample.Item3), count);

    public static void Always<T1, T2, T3, T4>(this Gen<(T1, T2, T3, T4)> cases, Action<T1, T2, T3, T4> check, int count = 100) =>
        cases.Always(sample => check(sample.Item1, sample.Item2, sample.Item3, sample.Item4), count);
}
