namespace Trame.Language.Text;

/// <summary>Paths as specs name each other. They are only text: the language never touches a disk.</summary>
internal static class SpecPaths
{
    /// <summary>The path of an import, which is relative to the file that names it.</summary>
    public static string Resolve(SourceFile from, string path)
    {
        string folder = from.Path.Substring(0, from.Path.Length - from.Name.Length);
        bool isAbsolute = path.StartsWith("/", StringComparison.Ordinal);
        return Normalize(isAbsolute ? path : folder + path);
    }

    /// <summary>The path with forward slashes, and without the dots that it can do without.</summary>
    public static string Normalize(string path)
    {
        string[] written = path.Split('/', '\\');
        var parts = new List<string>();

        // An empty first part is the root.
        foreach (string part in written.Where((part, index) => part != "." && (part.Length > 0 || index == 0)))
        {
            bool canGoUp = parts.Count > 0 && parts[parts.Count - 1] != "..";
            if (part == ".." && canGoUp)
            {
                parts.RemoveAt(parts.Count - 1);
            }
            else
            {
                parts.Add(part);
            }
        }

        return string.Join("/", parts);
    }
}
