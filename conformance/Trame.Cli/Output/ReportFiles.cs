using Trame.Cli.Errors;
using Trame.Conformance;
using Trame.Conformance.Reports;

namespace Trame.Cli.Output;

/// <summary>The files that a run writes. Each is tried before the run, so that hours of results are not lost to a mistyped path.</summary>
internal sealed class ReportFiles
{
    private readonly List<(string Path, Func<Report, string> Render)> _files;

    public ReportFiles(string[] reports, string? recording, string?[] inputs, ReportStyle style)
    {
        _files = [.. reports.Select(path => (path, RendererOf(path, style)))];
        if (recording is not null)
        {
            _files.Add((recording, report => report.ToRecording()));
        }

        HashSet<string> taken = [.. inputs.OfType<string>().Where(File.Exists).Select(Path.GetFullPath)];
        foreach ((string path, _) in _files)
        {
            if (path.Length == 0 || taken.Contains(Path.GetFullPath(path)))
            {
                throw ToolException.Usage($"'{path}' cannot be written: it is no path, or this run also uses it for something else.");
            }

            taken.Add(Path.GetFullPath(path));
            ToolException.Guard(ExitCode.Usage, () => TryToWrite(path));
        }
    }

    /// <returns>Whether all could be written. One that cannot does not keep the others from it.</returns>
    public bool Write(Report report)
    {
        bool isWritten = true;
        foreach ((string path, Func<Report, string> render) in _files)
        {
            try
            {
                File.WriteAllText(path, render(report));
            }
            catch (Exception error)
            {
                Terminal.Complain($"Cannot write '{path}': {error.Message}");
                isWritten = false;
            }
        }

        return isWritten;
    }

    private static Func<Report, string> RendererOf(string path, ReportStyle style) =>
        Path.GetExtension(path).ToLowerInvariant() switch
        {
            ".html" or ".htm" => report => new HtmlReport(report.Run, style).Write(),
            ".xml" => report => new JUnitReport(report.Run, style).Write(),
            ".json" => report => report.ToJson(),
            _ => throw ToolException.Usage($"The format of '{path}' is not known. End a report's name with .html, .xml or .json."),
        };

    /// <summary>Leaves an old file as it is, and no new one behind.</summary>
    private static void TryToWrite(string path)
    {
        bool existed = File.Exists(path);
        File.Open(path, FileMode.OpenOrCreate, FileAccess.Write).Dispose();
        if (!existed)
        {
            File.Delete(path);
        }
    }
}
