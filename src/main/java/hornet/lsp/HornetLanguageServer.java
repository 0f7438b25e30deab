package hornet.lsp;

import com.google.common.base.Throwables;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.eclipse.lsp4j.CompletionOptions;
import org.eclipse.lsp4j.DidChangeConfigurationParams;
import org.eclipse.lsp4j.DidChangeWatchedFilesParams;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializeResult;
import org.eclipse.lsp4j.RenameOptions;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.ServerInfo;
import org.eclipse.lsp4j.SetTraceParams;
import org.eclipse.lsp4j.TextDocumentSyncKind;
import org.eclipse.lsp4j.TextDocumentSyncOptions;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.jsonrpc.RemoteEndpoint;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.launch.LSPLauncher;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.lsp4j.services.LanguageServer;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.eclipse.lsp4j.services.WorkspaceService;

/** Speaks the Language Server Protocol for models in the text form. */
public final class HornetLanguageServer implements LanguageServer, WorkspaceService {
  private final ExecutorService threads = Executors.newCachedThreadPool(BackgroundThreads.INSTANCE);
  private final CompletableFuture<Boolean> ending = new CompletableFuture<>();
  private final CompletableFuture<LanguageClient> client = new CompletableFuture<>();
  private final DocumentService documents =
      new DocumentService(threads, new DiagnosticsPublisher(client::join, threads));
  private volatile boolean isShutDown;

  private HornetLanguageServer() {}

  /** Serves one editor until it leaves, and says whether it asked for a shutdown first. */
  public static boolean serve(InputStream in, OutputStream out) {
    HornetLanguageServer server = new HornetLanguageServer();
    Launcher<LanguageClient> launcher =
        new LSPLauncher.Builder<LanguageClient>()
            .setLocalService(server)
            .setRemoteInterface(LanguageClient.class)
            .setInput(in)
            .setOutput(out)
            .setExecutorService(server.threads)
            .setExceptionHandler(HornetLanguageServer::errorFor)
            .create();
    server.client.complete(launcher.getRemoteProxy());
    Future<?> listening = launcher.startListening();
    server.threads.execute(() -> server.exitAfter(listening));
    try {
      return server.ending.join();
    } finally {
      server.threads.shutdownNow();
    }
  }

  /** LSP4J knows all of the protocol's requests, and throws for those that we do not serve. */
  private static ResponseError errorFor(Throwable thrown) {
    return Throwables.getRootCause(thrown) instanceof UnsupportedOperationException
        ? new ResponseError(ResponseErrorCode.MethodNotFound, "Hornet does not offer this", null)
        : RemoteEndpoint.DEFAULT_EXCEPTION_HANDLER.apply(thrown);
  }

  private void exitAfter(Future<?> listening) {
    try {
      listening.get();
    } catch (InterruptedException | ExecutionException e) {
      // Either way, no more messages will come.
    }
    exit();
  }

  @Override
  public CompletableFuture<InitializeResult> initialize(InitializeParams params) {
    TextDocumentSyncOptions sync = new TextDocumentSyncOptions();
    sync.setOpenClose(true);
    sync.setChange(TextDocumentSyncKind.Full);
    sync.setSave(true);
    ServerCapabilities capabilities = new ServerCapabilities();
    capabilities.setTextDocumentSync(sync);
    capabilities.setDefinitionProvider(true);
    capabilities.setReferencesProvider(true);
    capabilities.setHoverProvider(true);
    capabilities.setCompletionProvider(new CompletionOptions(false, List.of(".")));
    capabilities.setDocumentSymbolProvider(true);
    capabilities.setRenameProvider(new RenameOptions(true));
    return CompletableFuture.completedFuture(
        new InitializeResult(capabilities, new ServerInfo("hornet")));
  }

  @Override
  public CompletableFuture<Object> shutdown() {
    isShutDown = true;
    return CompletableFuture.completedFuture(null);
  }

  @Override
  public void exit() {
    ending.complete(isShutDown);
  }

  @Override
  public void setTrace(SetTraceParams params) {
    // The server writes no trace.
  }

  @Override
  public TextDocumentService getTextDocumentService() {
    return documents;
  }

  @Override
  public WorkspaceService getWorkspaceService() {
    return this;
  }

  @Override
  public void didChangeConfiguration(DidChangeConfigurationParams params) {
    // The server has no settings.
  }

  @Override
  public void didChangeWatchedFiles(DidChangeWatchedFilesParams params) {
    // It watches none: imports are read anew for each check.
  }
}
