namespace Algebra.Cli;

/// <summary>The request, the command line or a file is at fault, and not a formula.</summary>
internal sealed class UsageException(string message) : Exception(message);
