using System.Globalization;
using System.Text;
using Trame.Text;

namespace Trame.Conformance.Safety;

/// <summary>
/// The old values of what a run changes, on disk before each change, for the day when the run is killed. It is only
/// appended to and cut short, so that no moment finds it half rewritten. Its file is made when first needed.
/// </summary>
internal sealed class Journal(string folder, string target, Action<string> onCreated) : IDisposable
{
    private const string Signature = "trame-journal 1";

    private FileStream? _file;
    private string? _case;
    private long _caseStart;
    private long _headerLength;
    private int _openInCase;

    /// <summary>Where it is, if it outlives the run because something in it was not put back.</summary>
    public string? KeptAt { get; private set; }

    /// <exception cref="IOException">It cannot be written.</exception>
    /// <exception cref="UnauthorizedAccessException">It may not be written.</exception>
    public void Keep(string caseId, string what, IEnumerable<string> values)
    {
        FileStream file = _file ??= Create();
        string heading = "";
        if (_case != caseId)
        {
            heading = $"\ncase {caseId}\n";
            _caseStart = file.Length;
        }

        // One write, which is on the disk before the change goes out.
        string oldValues = string.Concat(values.Select(value => $"  {value}\n"));
        Append(file, $"{heading}restore {what}\n{oldValues}");
        file.Flush(flushToDisk: true);
        _case = caseId;
        _openInCase++;
    }

    /// <summary>Notes that something is as it was. Once that holds for all of a case, its entries go.</summary>
    public void NoteRestored(string what)
    {
        if (_file is not { } file)
        {
            return;
        }

        _openInCase--;
        Try(() =>
        {
            if (_openInCase > 0)
            {
                Append(file, $"restored {what}\n");
                return;
            }

            file.SetLength(_caseStart);
            _case = null;
        });
    }

    public void EndCase()
    {
        _case = null;
        _openInCase = 0;
    }

    public void Dispose()
    {
        if (_file is not { } file)
        {
            return;
        }

        _file = null;
        KeptAt = file.Name;
        Try(() =>
        {
            bool isEmpty = file.Length <= _headerLength;
            file.Dispose();
            if (isEmpty)
            {
                File.Delete(file.Name);
                KeptAt = null;
            }
        });
    }

    private static void Append(FileStream file, string text)
    {
        file.Seek(0, SeekOrigin.End);
        file.Write(Encoding.UTF8.GetBytes(text));
    }

    private static void Try(Action tidying)
    {
        try
        {
            tidying();
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            // A journal that says too much does no harm, and must not get in the way of a restore.
        }
    }

    private FileStream Create()
    {
        DateTime now = DateTime.UtcNow;

        // Several runs may start in one folder in the same second.
        int unique = Random.Shared.Next(ushort.MaxValue + 1);
        string name = string.Create(CultureInfo.InvariantCulture, $"trame-journal-{now:yyyyMMdd-HHmmss}-{unique:x4}.txt");
        Directory.CreateDirectory(folder);
        var file = new FileStream(Path.Combine(folder, name), FileMode.CreateNew, FileAccess.Write, FileShare.Read, bufferSize: 0);
        Append(file, Header(now));
        _headerLength = file.Length;
        onCreated(file.Name);
        return file;
    }

    private string Header(DateTime now)
    {
        string date = now.ToString("yyyy-MM-dd'T'HH:mm:ss'Z'", CultureInfo.InvariantCulture);
        return $"""
            {Signature}
            target {VisibleText.Of(target)}
            date {date}
            # Each "restore" below may have been left changed, unless "restored" follows. Put it back, then delete this file.
            # A secret is written as ***, and is not kept here.

            """;
    }
}
