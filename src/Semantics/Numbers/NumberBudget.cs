using Algebra.Semantics.Diagnostics;

namespace Algebra.Semantics.Numbers;

/// <summary>Holds exact numbers to the budget.</summary>
internal static class NumberBudget
{
    private const int CheapBits = 256;

    /// <summary>Checks the size of a number just computed, and the time too if it is big enough to have cost any.</summary>
    public static void CheckNumber(this Budget budget, Rational value)
    {
        var bits = value.BitLength;
        if (bits <= CheapBits)
            return;

        budget.CheckBits(bits);
        budget.Step();
    }
}
