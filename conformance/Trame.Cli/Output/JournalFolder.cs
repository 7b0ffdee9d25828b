namespace Trame.Cli.Output;

/// <summary>Chooses where a run keeps its journal. Not among temporary files, which a restart may remove.</summary>
internal static class JournalFolder
{
    /// <summary>The current folder or, if that cannot be written, one among the user's own data.</summary>
    public static string Choose()
    {
        try
        {
            File.Create($".trame-{Guid.NewGuid():N}", bufferSize: 1, FileOptions.DeleteOnClose).Dispose();
            return Environment.CurrentDirectory;
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            const Environment.SpecialFolder LocalData = Environment.SpecialFolder.LocalApplicationData;
            string data = Environment.GetFolderPath(LocalData, Environment.SpecialFolderOption.DoNotVerify);
            return Path.Combine(data, "trame");
        }
    }
}
