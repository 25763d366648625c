namespace Algebra.Cli;

internal static class ExitCodes
{
    public const int Success = 0;

    /// <summary>A formula could not be read or computed.</summary>
    public const int BadFormula = 1;

    /// <summary>The command line or a file is at fault.</summary>
    public const int BadUsage = 2;
}
