using System.Reflection;
using System.Runtime.InteropServices;
using System.Runtime.Loader;

namespace Trame.Cli.Specs;

/// <summary>
/// Supplies the C# compiler. The SDK's is precompiled, so it starts in a fraction of the time, and it is the one that will build
/// the user's project. Where there is no SDK for this runtime, the tool has a portable copy.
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
        bool wantsBundled = Environment.GetEnvironmentVariable("TRAME_COMPILER") == "bundled";
        if (wantsBundled || !Directory.Exists(sdks))
        {
            return null;
        }

        // Only an SDK of this runtime's major version has a compiler that it can load.
        IEnumerable<string> versions = Directory.EnumerateDirectories(sdks, $"{Environment.Version.Major}.*", new EnumerationOptions());
        IEnumerable<string> compilers = versions.Order(StringComparer.Ordinal).Select(sdk => Path.Combine(sdk, "Roslyn", "bincore"));
        return compilers.LastOrDefault(HasCompiler);
    }

    private static bool HasCompiler(string folder) => Assemblies.All(name => File.Exists(Path.Combine(folder, $"{name}.dll")));
}
