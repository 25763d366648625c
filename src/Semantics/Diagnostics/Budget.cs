using System.Diagnostics;

namespace Algebra.Semantics.Diagnostics;

/// <summary>
/// The work that one operation may do. The clock can only end the operation with an error. Whatever chooses between methods
/// counts steps through a <see cref="Ration"/>, so that the same input gives the same answer on every machine.
/// </summary>
internal class Budget(Limits limits, CancellationToken cancellation)
{
    private const double BitsPerDigit = 3.3219280948873626;

    private readonly long _start = Stopwatch.GetTimestamp();

    public Limits Limits { get; } = limits;

    /// <summary>The steps taken so far.</summary>
    public long Steps { get; private set; }

    /// <summary>The most bits of an exact number; the default bound where there is no budget.</summary>
    public static long MaxBits(Budget? budget) => (long)((budget?.Limits ?? Limits.Default).MaxDigits * BitsPerDigit);

    /// <summary>
    /// Ends the operation if it is cancelled, out of time or nearly out of stack. Every loop and recursion calls it.
    /// </summary>
    public void Step()
    {
        Steps++;
        cancellation.ThrowIfCancellationRequested();
        StackGuard.Check();
        if (Limits.MaxTime >= TimeSpan.Zero && Stopwatch.GetElapsedTime(_start) >= Limits.MaxTime)
            throw AlgebraErrors.OutOfTime(Limits);
    }

    /// <summary>Allows a method so many steps from now on.</summary>
    public Ration Allow(long steps) => new(this, Steps + steps);

    public void CheckTerms(double count)
    {
        if (count > Limits.MaxTerms)
            throw AlgebraErrors.TooManyTerms(Limits);
    }

    public void CheckBits(double bits)
    {
        if (bits > MaxBits(this))
            throw AlgebraErrors.TooManyDigits(Limits);
    }
}

/// <summary>The steps that one method may take before it gives up.</summary>
internal readonly struct Ration(Budget budget, long lastStep)
{
    public bool IsSpent => budget.Steps > lastStep;
}
