#:package TimeWarp.Nuru@3.0.0-beta.76

using TimeWarp.Nuru;

NuruApp app = NuruApp.CreateBuilder()
  // Hover over the pattern, complete after its colon, or rename `env` together with the handler's.
  .Map("status {env} --format? {format:Format?}")
    .WithHandler((string env, Format? format) => $"{env} is up ({format})")
    .WithDescription("Shows what runs where")
    .Done()

  // Each of these has one mistake.
  .Map("deploy <env>")
    .WithHandler((string env) => $"Deploying to {env}")
    .Done()
  .Map("rollback {env} {steps:int?}")
    .WithHandler((string env, int? step) => $"Going back {step ?? 1} in {env}")
    .Done()
  .Map("logs")
    .WithHandler(() => "All logs")
    .Done()

  .Map("logs {service?}")
    .WithHandler((string? service) => $"Logs of {service}")
    .Done()
  .Build();

return await app.RunAsync(args);

enum Format { Table, Json }
