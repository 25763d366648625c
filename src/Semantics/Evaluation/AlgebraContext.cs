using System.Diagnostics;

namespace Algebra.Semantics;

/// <summary>The settings and the budget of one operation. It belongs to the thread that runs the operation.</summary>
internal sealed class AlgebraContext(AlgebraSettings settings, CancellationToken cancellation = default)
{
    private const double BitsPerDigit = 3.3219280948873626;

    private readonly long _start = Stopwatch.GetTimestamp();
    private int _freshSymbols;

    public AlgebraSettings Settings { get; } = settings;

    public Limits Limits => Settings.Limits;

    /// <summary>Set while the terms of a sum over an index are evaluated, where 0^0 is 1 by every author's convention.</summary>
    public bool IsInsideSeries { get; set; }

    /// <summary>The share of the time limit that has been used, so that a method can leave time for the next.</summary>
    public double TimeUsed => Limits.MaxTime < TimeSpan.Zero ? 0 : Stopwatch.GetElapsedTime(_start) / Limits.MaxTime;

    /// <summary>The most bits of an exact number; the default bound where there is no context.</summary>
    public static long MaxBits(AlgebraContext? context) => (long)((context?.Limits ?? Limits.Default).MaxDigits * BitsPerDigit);

    /// <summary>
    /// Ends the operation if it is cancelled, out of time or nearly out of stack. Every loop and recursion calls it.
    /// </summary>
    public void Step()
    {
        cancellation.ThrowIfCancellationRequested();
        StackGuard.Check();
        if (TimeUsed >= 1)
            throw AlgebraErrors.OutOfTime(Limits);
    }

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

    /// <summary>
    /// Checks the size of a number just computed, and the time too if the number is big enough to have cost any.
    /// </summary>
    public void CheckNumber(Rational value)
    {
        const int CheapBits = 256;
        if (value.BitLength is > CheapBits and var bits)
        {
            CheckBits(bits);
            Step();
        }
    }

    /// <summary>
    /// Refuses a tree that is small in memory only because it shares its subtrees, since walking it would never end.
    /// </summary>
    public Expr CheckSize(Expr expr)
    {
        const int NodesPerTerm = 10;
        CheckTerms(expr.Size / NodesPerTerm);
        return expr;
    }

    /// <summary>A variable for use inside an algorithm, which no formula of the user can hold.</summary>
    public Symbol FreshSymbol(Assumption assumption = Assumption.Real) =>
        new Symbol(new SymbolParts($"#{++_freshSymbols}")).Assuming(assumption);
}
