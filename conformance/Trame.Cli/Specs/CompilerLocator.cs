using System.Reflection;
using System.Runtime.InteropServices;
using System.Runtime.Loader;

namespace Trame.Cli.Specs;

/// <summary>
/// Supplies the C# compiler. The SDK's is precompiled, so it starts in a fraction of the time, and it is the one that will build the user's project.
/// Where there is no SDK for this runtime, the tool has a portable copy.
/// </summary>
internal static class CompilerLocator
{
    private static readonly string[] Assemblies = ["Microsoft.CodeAnalysis", "Microsoft.CodeAnalysis.CSharp"];
    private static readonly Lazy<string> Folder = new(() => FindInSdk() ?? Path.Combine(AppContext.BaseDirectory, "compiler"));

    public static void Register() => AssemblyLoadContext.Default.Resolving += Resolve;

    private static Assembly? Resolve(AssemblyLoadContext context, AssemblyName name) =>
        Assemblies.Contains(name.Name) ? context.LoadFromAssemblyPath(Path.Combine(Folder.Value, $"{name.Name}.dll")) : null;

    private static string? FindInSdk()
    {
        // The runtime is in ROOT/shared/Microsoft.NETCore.App/VERSION.
        string sdks = Path.GetFullPath(Path.Combine(RuntimeEnvironment.GetRuntimeDirectory(), "..", "..", "..", "sdk"));
        return Environment.GetEnvironmentVariable("TRAME_COMPILER") == "bundled" || !Directory.Exists(sdks)
            ? null
            : Directory
                .EnumerateDirectories(sdks, $"{Environment.Version.Major}.*", new EnumerationOptions())
                .Order(StringComparer.Ordinal)
                .Select(sdk => Path.Combine(sdk, "Roslyn", "bincore"))
                .LastOrDefault(folder => Assemblies.All(name => File.Exists(Path.Combine(folder, $"{name}.dll"))));
    }
}
