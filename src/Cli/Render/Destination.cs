using System.Globalization;

namespace Algebra.Cli;

/// <summary>Where pictures go: standard output, one file, or numbered files in a folder.</summary>
internal sealed class Destination
{
    private const int LeastDigits = 3;

    private readonly string? _path, _prefix;
    private readonly int _digits;

    /// <param name="path">A file or a folder; null or <c>-</c> for standard output.</param>
    /// <param name="prefix">The start of each file's name. It makes the path a folder.</param>
    /// <param name="format">The name of the format, if the file's extension is not to decide.</param>
    /// <param name="count">The number of formulas.</param>
    public Destination(string? path, string? prefix, string? format, int count)
    {
        _path = path is "-" or "" ? null : path;
        if (prefix is not null && (prefix.AsSpan().IndexOfAny(Path.GetInvalidFileNameChars()) >= 0))
            throw new UsageException(
                $"--prefix is the start of a file's name, which '{prefix}' cannot be. Name the folder with --output.");

        if (prefix is not null || (_path is not null && (Directory.Exists(_path) || !Path.HasExtension(_path))))
            _prefix = prefix ?? "formula-";
        else if (count > 1)
            throw new UsageException("Several formulas need a folder. Name one with --output, such as --output pictures/.");

        _digits = Math.Max(LeastDigits, count.ToString(CultureInfo.InvariantCulture).Length);
        Format = PictureFormat.Named(format ?? (IsFolder ? null : Path.GetExtension(_path)?[1..]));
    }

    public PictureFormat Format { get; }

    public bool IsFolder => _prefix is not null;

    /// <summary>
    /// The file for the formula of a number, or null for standard output. A bad formula leaves a gap in the numbers.
    /// </summary>
    public string? PathOf(int number) => IsFolder
        ? Path.Combine(
            _path ?? "", $"{_prefix}{number.ToString(CultureInfo.InvariantCulture).PadLeft(_digits, '0')}.{Format.Name}")
        : _path;
}
